(** * [propagation.py]: the refutation certificate *)

From EdgeColor.Proofs.Checkers Require Export Flaws.
From EdgeColor.Theory.Checkers Require Export Refutations.

(** The function returns [True] only if the fact holds. *)
Variant affirms (fact : Prop) : value -> Prop :=
| affirmed : fact -> affirms fact (Bool true)
| not_affirmed : affirms fact (Bool false).

Lemma affirms_by b (fact : Prop) : (b = true -> fact) -> affirms fact (Bool b).
Proof. destruct b; constructor; auto. Qed.

Lemma below_max ns n : In n ns -> n <= list_max ns.
Proof. revert n. apply Forall_forall, list_max_le, le_n. Qed.

Section Propagation.
Context (input : list (nat * nat)) (k : nat).
Let G := whole_graph input.
Let given := Tuple (map edge_item (ends G)).

Lemma all_at_spec a es v : list_max es < length input ->
  spec (Call "_all_at" [given; a; Int v]) (sequence Int a es)
    (fun r => ⌜affirms (incl es (edges_at G v)) r⌝ ∗ sequence Int a es).
Proof.
  intros listed. enter. run. filtering Int (fun e => negb (member v (both_ends G e))).
  { intros e ?%below_max. run; [cbn [G ends whole_graph]; lia|]. fold (both_ends G e).
    destruct member; run; now finish. }
  run. finish. apply affirms_by. intros none%Nat.eqb_eq%length_zero_iff_nil e there.
  apply incident_iff. split; [apply in_seq; apply below_max in there; lia|].
  destruct (member v (both_ends G e)) eqn:at_v; [now apply member_true|].
  apply (filter_nonempty _ _ e) in none; now rewrite ?at_v.
Qed.

Lemma meet_spec a es : es <> [] ->
  spec (Call "_meet" [given; a]) (sequence Int a es)
    (fun r => ⌜affirms (meet G es) r⌝ ∗ sequence Int a es).
Proof.
  intros some_edge. enter. run_sizing Int. branch; intros count; run; [answer|].
  branch; intros listed; [answer|].
  assert (distinct : NoDup es) by (apply distinct_full; lia).
  assert (first : 0 < length es) by now destruct es; cbn; [|lia].
  run. eapply (wp_sequence_item Int 0); [see|easy|].
  run; [pose proof (below_max es _ (nth_In es 0 first)); lia|].
  call all_at_spec. intros [at_first|]; [answer; split; eauto|]. run.
  call all_at_spec. intros [at_second|]; answer. split; eauto.
Qed.

Lemma is_line_spec a b es γs : es <> [] ->
  spec (Call "_is_line" [given; ListAt a; ListAt b]) (list_at Int a es ∗ list_at Int b γs)
    (fun r => ⌜affirms (line G es γs) r⌝).
Proof.
  intros some_edge. enter. run_sizing Int.
  branch; intros edge_count; run_sizing Int; [branch; intros color_count; run_sizing Int|].
  { answer. left. split; [now apply only_one|apply distinct_full; lia]. }
  all: destruct (Nat.eqb_spec (length (distinct γs)) 1) as [one_color|]; run; [|answer].
  all: call meet_spec; intros []; answer; right; split; [now apply only_one|easy].
Qed.

(** The clause is true of every coloring that the refutation speaks of. *)
Definition implied pinned (clause : list nat) : Prop :=
  forall color, normal_coloring G k pinned color -> satisfied k color clause.

Lemma is_premise_spec pinned clause : 1 <= k ->
  spec (Call "_is_premise" [given; Int k; Tuple (map Int pinned); Tuple (map Int clause)]) emp
    (fun r => ⌜affirms (implied pinned clause) r⌝).
Proof.
  intros some_color. enter. run. branch; intros size; [answer|].
  assert (some_literal : clause <> []) by now intros ->.
  run. branch; intros low; [answer|]. run; [lia|]. branch; intros high; [answer|].
  assert (named : forall literal, In literal clause -> 1 <= literal / 2 <= length input * k).
  { intros literal there. split.
    - apply Nat.div_le_lower_bound; [easy|]. apply (list_min_spec clause some_literal) in there.
      lia.
    - etransitivity; [now apply Nat.div_le_mono, below_max, there|exact high]. }
  run. mapping Int (edge_in k); [intros literal ?%named; run; [lia..|now finish]|].
  run. mapping Int (color_in k); [intros literal ?%named; run; [lia..|now finish]|].
  run. mapping Int (fun literal => literal mod 2); [intros literal _; run; [lia|now finish]|].
  run. fold (sum (fun literal => literal mod 2) clause). set (denials := sum _ clause).
  assert (some_edge : map (edge_in k) clause <> []) by now intros ?%map_eq_nil.
  assert (listed : incl (map (edge_in k) clause) (edges G)).
  { intros e (literal & <- & ?%named)%in_map_iff. apply in_seq. split; [lia|].
    apply Nat.div_lt_upper_bound; lia. }
  branch; intros two; run; [branch; intros both_denied; run|].
  { call is_line_spec. intros []; answer. intros color normal. eapply at_most_one; eauto. }
  all: branch; intros all_colors; run; [branch; intros none_denied; run|].
  1, 4: call is_line_spec; intros []; answer; intros color normal; eapply at_least_one; eauto.
  all: branch; intros one; [answer|]; run; branch; intros asserted; [answer|].
  all: run; [rewrite map_length; lia|]; branch; intros is_pinned; [answer|].
  all: run; [rewrite map_length; lia..|]; finish; apply affirms_by.
  all: intros same%Nat.eqb_eq color normal; now apply (pin_true G k color pinned).
Qed.

Lemma follows_spec pinned a clauses clause hints : Forall (implied pinned) clauses ->
  spec (Call "_follows" [numbers_item clause; numbers_item hints; ListAt a])
    (list_at numbers_item a clauses)
    (fun r => ⌜affirms (implied pinned clause) r⌝ ∗ list_at numbers_item a clauses).
Proof.
  intros all_implied. enter. run.
  (* What a coloring that refutes the clause must make false. *)
  set (refuted literals := forall color, normal_coloring G k pinned color ->
    satisfied k color literals -> satisfied k color clause).
  for_ Int hints (fun _ (_ : unit) => ∃ false_ones,
    set_at Int a_set false_ones ∗ ⌜refuted false_ones⌝);
    [easy| |intros; answer].
  intros _ hint _ _ false_ones all_false. run. branch; intros listed; [answer|]. run.
  pose proof (proj1 (Forall_nth _ _) all_implied hint [] listed) as cited.
  for_ Int (nth hint clauses []) (fun done s => ∃ forced, ⌜s = maybe_int forced⌝ ∗
    ⌜forall literal, In literal done -> In literal false_ones \/ Some literal = forced⌝);
    [exact (eq_refl (maybe_int None))|easy|..].
  - intros done literal todo _ forced so_far. run. branch; intros is_false; [run|passed; auto].
    apply (wp_equal_maybe (Some _)). run. branch; intros is_forced; [|passed; auto].
    destruct forced; [answer|]. run. witness (Some literal). finish; [easy|]. one_more; [|auto].
    now intros other [|]%so_far; [left|].
  - intros [forced|] only; run.
    3: { finish. constructor. intros color normal. apply (all_false color normal).
         destruct (cited color normal) as (literal & [|]%only & ?); [now exists literal|easy]. }
    1: lia. join (fun r => ⌜r = Int (opposite forced)⌝ ∗ set_at Int a_set false_ones ∗
                           list_at numbers_item a clauses).
    { unfold opposite. destruct (Nat.eqb_spec (forced mod 2) 0); run; try now finish.
      now destruct forced; [|lia]. }
    run. finish.
    intros color normal (literal & [| ->]%in_snoc & holds); apply (all_false color normal).
    + now exists literal.
    + destruct (cited color normal) as (other & [|[= ->]]%only & true_too); [now exists other|].
      now rewrite opposite_is_false, true_too in holds.
Qed.

Theorem refutation_flaw_spec pinned premises steps :
  spec (Call "refutation_flaw" [given; Int k; Tuple (map Int pinned);
                                Tuple (map numbers_item premises); Tuple (map step_item steps)]) emp
    (fun r => ⌜r = Nothing -> needs_colors G (k + 1)⌝).
Proof.
  enter. run. branch; intros some_color; [now answer|]. run.
  join (fun unmet : bool => ⌜unmet = false -> pinned = [] \/ meet G pinned⌝).
  { branch; intros pins; run; [|finish; auto].
    eapply wp_costs;
      [now apply (meet_spec _ pinned)|cbn [sequence]; now take|own|note_cost; after_call].
    intros []; run; now finish; auto. }
  intros pins. destruct joined; [now answer|]. run. focus (list_at numbers_item a_list []).
  for_ numbers_item premises (fun done (_ : unit) =>
    list_at numbers_item a_list done ∗ ⌜Forall (implied pinned) done⌝); [easy|..].
  { intros done premise todo _ so_far. run. call is_premise_spec.
    intros [true_of_all|]; run; finish; [|easy].
    apply Forall_app. auto. }
  intros premises_hold. run.
  for_ step_item steps (fun _ (_ : unit) => ∃ more, list_at numbers_item a_list (premises ++ more) ∗
    ⌜Forall (implied pinned) (premises ++ more)⌝); [now rewrite (app_nil_r premises)..| |intros;
      now answer].
  intros _ [clause hints] _ _ more so_far. run. call (follows_spec pinned).
  intros [true_of_all|]; run; [|rewrite app_length; lia|now finish].
  branch; intros size; run;
    [|rewrite <- app_assoc; finish; rewrite app_assoc; apply Forall_app; auto].
  finish. intros _ c no_clash complete. apply length_zero_iff_nil in size. cbn [fst] in *.
  subst clause.
  destruct (le_lt_dec (colors_used G c) k) as [few|]; [|lia].
  destruct (renamed G k pinned c (pins eq_refl) no_clash complete few) as [color normal].
  now destruct (true_of_all color normal) as (? & [] & _).
Qed.

End Propagation.
