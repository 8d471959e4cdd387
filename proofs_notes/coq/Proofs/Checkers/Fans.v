(** * [fans.py]: Definitions 5, 6 and 11, in any view of a coloring *)

From EdgeColor.Proofs.Checkers Require Export Coloring.

Definition c_fan_value (F : fan) : value :=
  Object "CFan" None [("alpha", Int (fan_alpha F)); ("beta", maybe_int (fan_beta F));
                      ("center", Int (center F)); ("leaves", Tuple (map Int (leaves F)))].

Definition u_fan_value (F : fan) : value :=
  Object "UFan" None [("alpha", Int (fan_alpha F));
                      ("center", Int (center F)); ("leaves", Tuple (map Int (leaves F)))].

Lemma fan_item_cases F : fan_item F = if is_u_fan F then u_fan_value F else c_fan_value F.
Proof. reflexivity. Qed.

Section Fans.
Context {G view State color lacks} (viewed : is_view G view State color lacks).
Local Set Default Proof Using "viewed".

Notation judging fact := (fun r => ⌜verdict_on fact r⌝ ∗ State).

Ltac ask_missing := run; call (is_missing_spec _ _ _ _ _ viewed).
Ltac ask_edge := run; call (edge_between_spec _ _ _ _ _ viewed).
Ltac ask_color := run; call (color_of_spec _ _ _ _ _ viewed); [eauto using edge_between_edge|].

Lemma c_fan_link_spec v previous x :
  spec (Call "c_fan_link" [view; Int v; Int previous; Int x]) State
    (fun r => ⌜finds Int (links G color lacks v previous x) r⌝ ∗ State).
Proof.
  unfold links, spoke_has. enter. ask_edge.
  destruct (edge_between G v x) as [e|] eqn:spoke; [|answer; now intros (γ & (f & ? & _) & _)].
  ask_color. destruct (color e) as [γ|] eqn:colored.
  - ask_missing. intros [absent|present]; answer; [eauto|].
    intros (δ & (f & [= <-] & ?) & ?). congruence.
  - answer. intros (δ & (f & [= <-] & ?) & ?). congruence.
Qed.

Lemma c_fan_spokes_spec v xs :
  spec (Call "c_fan_spokes" [view; Int v; Tuple (map Int xs)]) State
    (fun r => ⌜finds ListAt (c_fan_leaves G color lacks v xs) r⌝ ∗ State).
Proof.
  unfold c_fan_leaves, spoke_has. enter. run.
  branch; intros size; [answer; apply length_zero_iff_nil in size; tauto|]. run.
  join (fun r => ⌜verdict_on (NoDup xs) r⌝ ∗ State).
  { branch; intros several; run; [call repeat_flaw_spec; intros; run; finish|answer].
    apply (NoDup_nth xs 0). lia. }
  intros [distinct|fields repeated]; [|answer; tauto].
  assert (0 < length xs) by lia. ask_edge.
  destruct (edge_between G v _) as [e|] eqn:spoke; [|answer; now intros (_ & _ & (f & ? & _) & _)].
  ask_color. destruct (color e) eqn:first; run.
  { answer. intros (_ & _ & (f & [= <-] & ?) & _). congruence. }
  for_ Int (seq 1 (length xs - 1)) (fun done (_ : unit) => ∃ es, list_at maybe_int a_list es ∗
    ⌜forall i, In i done -> links G color lacks v (nth (i - 1) xs 0) (nth i xs 0)⌝); [easy|..].
  - intros done i todo there%current_member es so_far. pose proof (proj1 (in_seq _ _ _) there).
    run; [lia..|]. call c_fan_link_spec. intros [f linked|fields broken]; [passed|answer].
    intros (_ & _ & _ & all). auto.
  - intros es all. answer. split; [now intros ->|eauto].
Qed.

Lemma c_fan_flaw_spec F : has_its_spokes G F ->
  spec (Call "c_fan_flaw" [view; c_fan_value F]) State (judging (c_fan_as_seen G color lacks F)).
Proof.
  intros claimed. destruct viewed as [simple within _ _ _].
  pose proof (c_fan_clauses G color lacks F simple claimed within) as clauses.
  enter. ask_missing. intros [absent|present]; [run|answer; tauto].
  call c_fan_spokes_spec. intros []; [selected false|selected true]; answer; tauto.
Qed.

Lemma priming_flaw_spec F : leaves F <> [] ->
  spec (Call "priming_flaw" [view; c_fan_value F]) State (judging (priming G color lacks F)).
Proof.
  intros some_leaf. unfold priming. enter. run.
  destruct (fan_beta F) as [β|]; [|answer; now intros (β & ? & _)].
  ask_missing. intros [at_last|present]; [|answer; now intros (? & [= <-] & ? & _)].
  ask_missing. intros [at_center|present]; [answer; eauto|]. run.
  checking Int (leaves F) (fun x => ~ spoke_has G color (center F) x (Some β)).
  - intros done x todo there%current_member so_far. ask_edge.
    destruct (edge_between G _ x) as [e|] eqn:spoke; [|passed; intros (f & ? & _); congruence].
    ask_color. run. apply wp_equal_maybe. run.
    branch; intros colored; [answer|passed; intros (f & ? & ?); congruence].
    unfold spoke_has. eauto 9.
  - intros none. answer. intros (? & [= <-] & _ & [|(x & ?%none & ?)]); auto.
Qed.

Lemma primed_c_fan_flaw_spec F : has_its_spokes G F ->
  spec (Call "primed_c_fan_flaw" [view; c_fan_value F]) State
    (judging (primed_c_fan_as_seen G color lacks F)).
Proof.
  intros claimed.
  pose proof (primed_clauses G color lacks F (view_simple _ _ _ _ _ viewed) claimed) as clauses.
  enter. run. call c_fan_flaw_spec. intros [fan|fields broken]; [run|answer; tauto].
  call priming_flaw_spec; [apply fan|]. intros []; answer; tauto.
Qed.

Lemma u_fan_center_flaw_spec F :
  spec (Call "u_fan_center_flaw" [view; u_fan_value F]) State (judging (u_fan_center G lacks F)).
Proof.
  unfold u_fan_center. enter. run. branch; intros size; [answer; lia|].
  ask_missing. intros []; answer; tauto.
Qed.

Lemma u_fan_leaf_flaw_spec F x :
  spec (Call "u_fan_leaf_flaw" [view; u_fan_value F; Int x]) State
    (judging (u_fan_leaf G color lacks F x)).
Proof.
  unfold u_fan_leaf, spoke_has. enter. ask_edge.
  destruct (edge_between G _ x) as [e|] eqn:spoke; [|answer; now intros [(f & ? & _) _]].
  ask_color. destruct (color e) eqn:colored; [answer; intros [(f & [= <-] & ?) _]; congruence|].
  ask_missing. intros []; answer; [eauto|tauto].
Qed.

Lemma u_fan_flaw_spec F : has_its_spokes G F ->
  spec (Call "u_fan_flaw" [view; u_fan_value F]) State (judging (u_fan_as_seen G color lacks F)).
Proof.
  intros claimed. destruct viewed as [simple within _ _ _].
  pose proof (u_fan_clauses G color lacks F simple claimed within) as clauses.
  enter. run. call repeat_flaw_spec. intros [distinct|fields repeated]; [run|answer; tauto].
  call u_fan_center_flaw_spec. intros [at_center|fields broken]; [run|answer; tauto].
  checking Int (leaves F) (u_fan_leaf G color lacks F).
  - intros done x todo there%current_member so_far. run. call u_fan_leaf_flaw_spec.
    intros [at_leaf|fields broken]; [passed|answer]. intros (_ & _ & all)%clauses. auto.
  - intros all. answer. tauto.
Qed.

Lemma member_flaw_spec F : has_its_spokes G F ->
  spec (Call "member_flaw" [view;
    fan_item F]) State (judging (well_formed_as_seen G color lacks F)).
Proof.
  intros claimed. rewrite fan_item_cases. unfold well_formed_as_seen.
  destruct (is_u_fan F); enter; run; [call u_fan_flaw_spec|call primed_c_fan_flaw_spec];
    intros; run; finish.
Qed.

End Fans.
