(** * The fans during a stage, and the queues in which they wait (§9)

    This is Precondition 1, in a form that also holds in the middle of an iteration: [ready] allows
    damage at the vertices that are [hurt]. A u-fan waits for the first stage whose color its center
    misses. A flip exchanges α only with the current color, so the center goes on having all the
    earlier ones. *)

From EdgeColor.Theory.ColorMany Require Export Damage.

Implicit Types (c : coloring) (F : fan) (fans others : list fan) (order hurt : list nat)
  (waits : nat -> nat).

(** Activate-Collection has a stage for each color of [order]. *)
Class agenda (G : graph) (α : nat) order : Prop := {
  agenda_simple : simple_graph G;
  agenda_alpha : 1 <= α <= palette G;
  agenda_order : orders_stages G α order }.

(** The stage number [i] is under way. *)
Class stage (G : graph) (α : nat) order (i : nat) : Prop := {
  stage_agenda :> agenda G α order;
  stage_exists : i < length order }.

Section Definitions.
Context (G : graph) (α : nat) order (i : nat).
Notation β := (nth i order 0).

(** The vertex has the colors of the first [k] stages. *)
Definition has_first c (v k : nat) : Prop := forall j, j < k -> ~ missing G c v (nth j order 0).

(** [k] is the first stage whose color the center [v] misses. A flip that takes α from it gives it
    the color of the current stage, for which it goes on waiting. *)
Record center_waits c (v k : nat) : Prop := {
  center_has_earlier : has_first c v k;
  center_misses : ~ missing G c v α -> missing G c v (nth k order 0);
  center_damaged : missing G c v α -> k = i }.

(** The fan waits for the stage [k]. It is well formed unless a lookup at a [hurt] vertex fails,
    and then it is only damaged. *)
Variant standing c hurt (k : nat) F : Prop :=
| standing_u_fan :
    u_fan_leaves G α c hurt F -> 2 <= length (leaves F) -> center_waits c (center F) k ->
    (missing G c (center F) α -> In (center F) hurt) ->
    (forall x, In x (leaves F) -> terminal G c α β x) ->
    (missing G c (center F) α -> ~ missing G c (center F) β) -> standing c hurt k F
| standing_c_fan :
    is_u_fan F = false -> fan_alpha F = α -> star_shaped G F -> leaves F <> [] ->
    c_fan_outline G c F -> fan_beta F = Some (nth k order 0) ->
    ((forall v, In v hurt -> In v (fan_vertices F) -> damaged_at G c F v = false) ->
     primed_c_fan G c F) ->
    (primed_c_fan G c F \/ exists z, In z hurt /\ In z (fan_vertices F) /\ only_damaged G c z β F /\
       (damaged_at G c F z = false -> primed_c_fan G c F)) ->
    standing c hurt k F.

(** The invariant of the collection. The fans share no vertex, and each waits for the current stage
    or a later one. *)
Record ready c hurt waits fans : Prop := {
  ready_disjoint : NoDup (covered fans);
  ready_stage F : In F fans -> i <= waits (center F) < length order;
  ready_standing F : In F fans -> standing c hurt (waits (center F)) F }.

(** The u-fan [F] is being worked on. Nothing is said of its size, or of α at its center. *)
Record working_on c hurt waits F others : Prop := {
  working_disjoint : NoDup (covered (F :: others));
  working_others : ready c hurt waits others;
  working_leaves : u_fan_leaves G α c hurt F;
  working_earlier : has_first c (center F) i;
  working_stage : waits (center F) = i;
  working_terminal x : In x (leaves F) -> terminal G c α β x }.

(** What [Queues.place] finds for a u-fan with this center. *)
Record next_stage c (v k : nat) : Prop := {
  next_exists : i <= k < length order;
  next_has_earlier : has_first c v k;
  next_missing : missing G c v (nth k order 0);
  next_within_degree : k <= degree G v }.

(** The test for damage, in whichever fan holds [v]. *)
Definition damaged_in c fans (v : nat) : bool :=
  existsb (fun F => member v (fan_vertices F) && damaged_at G c F v) fans.

End Definitions.

Arguments working_leaves {_ _ _ _ _ _ _ _ _}.

(** ** The test for damage *)

Lemma damaged_in_fan G c fans F v : NoDup (covered fans) -> In F fans -> In v (fan_vertices F) ->
  damaged_in G c fans v = damaged_at G c F v.
Proof.
  intros disjoint there on_fan. apply eq_true_iff_eq. unfold damaged_in.
  rewrite existsb_exists. split.
  - intros (F' & ? & [?%member_true ?]%andb_true_iff). now rewrite <- (one_fan_each fans F F' v).
  - intros damaged. exists F. now rewrite damaged, (proj2 (member_true _ _) on_fan).
Qed.

Lemma damaged_is_covered G c fans v : damaged_in G c fans v = true -> In v (covered fans).
Proof.
  intros (F & ? & [?%member_true _]%andb_true_iff)%existsb_exists. now apply (covered_by _ F).
Qed.

(** Disconnect-Vertex tests only those [ends] that are in fans. *)
Lemma no_end_damaged G c fans (ends in_fans : list nat) z :
  (forall v, In v in_fans <-> In v ends /\ In v (covered fans)) -> In z ends ->
  filter (damaged_in G c fans) in_fans = [] -> damaged_in G c fans z = false.
Proof.
  intros members at_end none. apply not_true_is_false. intros damaged.
  revert none. apply (filter_nonempty _ _ z); [|easy]. apply members.
  eauto using damaged_is_covered.
Qed.

(** ** At any time *)

Section Agenda.
Context {G α order} {valid : agenda G α order} {i : nat}.
Local Set Default Proof Using "valid".
Notation standing := (standing G α order i).
Notation ready := (ready G α order i).
Notation working_on := (working_on G α order i).

Lemma stage_colors k : k < length order -> 1 <= nth k order 0 <= palette G /\ nth k order 0 <> α.
Proof. intros there%(nth_In _ 0). now apply agenda_order. Qed.

(** So the search for a queue passes over at most deg(v) colors in all. *)
Lemma first_within_degree c v k : k <= length order -> has_first G order c v k -> k <= degree G v.
Proof.
  intros within present. destruct agenda_order as [distinct _].
  rewrite <- (firstn_skipn k order) in distinct. apply NoDup_app in distinct as [distinct _].
  pose proof (present_le_colored G c v _ distinct) as few.
  rewrite length_filter, (sum_ext _ (fun _ => 1)), sum_const, firstn_length in few.
  { rewrite length_filter_le in few. unfold degree. lia. }
  intros γ (j & early & <-)%(In_nth _ _ 0).
  rewrite <- (app_nth1 _ (skipn k order)), firstn_skipn by easy.
  rewrite firstn_length in early. destruct (is_missing_spec G c v (nth j order 0)); [|easy].
  destruct (present j); [lia|easy].
Qed.

(** A center that has α misses some other color. *)
Lemma next_stage_exists c v :
  has_first G order c v i -> ~ missing G c v α -> exists k, next_stage G order i c v k.
Proof.
  intros earlier has_alpha. destruct (some_missing G c v) as (γ & ? & absent).
  destruct (In_nth order γ 0) as (k & within & <-); [apply agenda_order; split; congruence|].
  assert (first : forall n, has_first G order c v n \/
    exists k, k < n /\ has_first G order c v k /\ missing G c v (nth k order 0)).
  { intros n. induction n as [|n [so_far|(j & ? & ?)]]; [now left| |right; exists j; auto].
    destruct (is_missing_spec G c v (nth n order 0)); [right; eauto|left].
    intros j [| ->]%Nat.lt_succ_r%Nat.lt_eq_cases; auto. }
  destruct (first (length order)) as [all|(j & ? & ? & ?)]; [now destruct (all k)|].
  exists j. split; auto; [|apply (first_within_degree c); [lia|easy]].
  destruct (le_lt_dec i j); [lia|now destruct (earlier j)].
Qed.

Lemma standing_shape {c hurt k F} : standing c hurt k F ->
  fan_alpha F = α /\ star_shaped G F /\ leaves F <> [] /\
  (is_u_fan F = false -> c_fan_outline G c F).
Proof.
  intros [[kind] size|]; [|easy]. rewrite kind. do 2 (split; [easy|]). split; [|easy].
  intros none. rewrite none in size. cbn in size. lia.
Qed.

Lemma standing_weaken c hurt hurt' k F : standing c hurt k F ->
  (forall v, In v hurt -> In v (fan_vertices F) -> In v hurt' \/ damaged_at G c F v = false) ->
  standing c hurt' k F.
Proof.
  intros [[kind its_alpha star blank miss] ? ? center_hurt ? ?|? ? ? ? ? ? sound damaged]
    intact.
  - unfold damaged_at in intact. rewrite kind, its_alpha in intact.
    apply standing_u_fan; [split|..]; auto.
    + intros x there unhurt. destruct (member_spec x hurt) as [was_hurt|]; [|auto].
      destruct (intact x was_hurt (or_intror there)) as [|lookup]; [easy|].
      destruct (Nat.eqb_spec x (center F)) as [->|]; [|now destruct (is_missing_spec G c x α)].
      now apply (center_is_no_leaf G F star (proj1 agenda_simple)) in there.
    + intros absent. destruct (intact (center F)) as [|lookup]; [auto|now left|easy|].
      rewrite Nat.eqb_refl in lookup. now destruct (is_missing_spec G c (center F) α).
  - apply standing_c_fan; auto.
    + intros lookups. apply sound. intros v ? ?. destruct (intact v); auto.
    + destruct damaged as [|(z & was_hurt & on_fan & ? & ?)]; [auto|].
      destruct (intact z was_hurt on_fan); eauto 6.
Qed.

(** A vertex stops counting as hurt once it passes the test for damage, or is in no fan. *)
Lemma ready_weaken c hurt hurt' waits fans : ready c hurt waits fans ->
  (forall v, In v hurt -> In v (covered fans) -> In v hurt' \/ damaged_in G c fans v = false) ->
  ready c hurt' waits fans.
Proof.
  intros [disjoint ? stands] intact. split; auto. intros F there. eapply standing_weaken; [auto|].
  intros v ? on_fan. rewrite <- (damaged_in_fan G c fans) by easy. eauto using covered_by.
Qed.

Lemma standing_well_formed c k F : standing c [] k F -> well_formed G c F.
Proof.
  unfold well_formed. intros [[-> <- ? ? ?] ? _ ? _ _| -> _ _ _ _ _ sound _]; [|now apply sound].
  split; auto 6.
Qed.

Lemma ready_permuted c hurt waits fans fans' :
  Permutation fans fans' -> ready c hurt waits fans -> ready c hurt waits fans'.
Proof.
  intros same_fans [].
  split; [now rewrite <- (covered_permuted same_fans)|..]; intros F; rewrite <- same_fans; auto.
Qed.

(** With nothing hurt, this is Definition 12. *)
Theorem ready_collection {c waits fans} : ready c [] waits fans -> alpha_collection G c α fans.
Proof.
  intros [disjoint _ stands]. split; [easy|]. intros F sound%stands.
  split; [apply (standing_shape sound)|exact (standing_well_formed _ _ _ sound)].
Qed.

(** With one vertex hurt, it is the third part of Proposition 17. *)
Theorem ready_but_for {c z waits fans} :
  ready c [z] waits fans -> collection_but_for G c z (nth i order 0) α fans.
Proof.
  intros [disjoint in_time stands]. split; [easy|]. intros F there.
  split; [apply (standing_shape (stands F there))|]. unfold well_formed.
  destruct (stands F there) as [sound size _ center_hurt ends has_beta| -> _ _ _ _ _ _ damaged].
  2: destruct damaged as [|(? & [<-|[]] & _ & ? & _)]; auto.
  unfold only_damaged. pose proof sound as [-> -> _ _ _].
  destruct (u_fan_undone (β := nth i order 0) c z F (proj1 agenda_simple) sound size ends); auto.
  - intros absent. destruct (center_hurt absent) as [|[]]; auto.
  - right. split; [exact agenda_alpha|]. split; [|easy]. apply in_time in there. apply stage_colors.
    lia.
Qed.

Lemma ready_others c hurt waits F others :
  ready c hurt waits (F :: others) -> ready c hurt waits others.
Proof. intros [(_ & ? & _)%(NoDup_app (fan_vertices F)) ? ?]. split; auto with datatypes. Qed.

Lemma ready_with c hurt waits F others : ready c hurt waits others ->
  NoDup (covered (F :: others)) -> i <= waits (center F) < length order ->
  standing c hurt (waits (center F)) F -> ready c hurt waits (F :: others).
Proof. intros [] ? ? ?. split; [easy|..]; intros F' [<-|]; auto. Qed.

Lemma ready_placed c hurt waits F others k :
  ready c hurt waits others -> NoDup (covered (F :: others)) -> i <= k < length order ->
  standing c hurt k F -> ready c hurt (update waits (center F) k) (F :: others).
Proof.
  intros [] ? ? ?. apply ready_with; rewrite ?update_same; auto.
  split; [easy|..]; intros F' there; rewrite (waits_of_others _ F others); auto.
Qed.

(** Case 2 of Disconnect-Vertex. *)
Lemma ready_pruned c hurt waits F x e F' others : ready c hurt waits (F :: others) ->
  is_u_fan F = true -> length (leaves F) <> 2 -> pruned G F x e F' ->
  ready c hurt waits (F' :: others).
Proof.
  intros sound kind large fewer. pose proof sound as [disjoint in_time stands].
  rewrite (covered_pruned fewer) in disjoint. apply NoDup_cons_iff in disjoint as [_ disjoint].
  pose proof fewer as [_ _ same_center _ _ size%Permutation_length _]. cbn in size.
  apply ready_with; rewrite ?same_center; eauto using ready_others, in_eq.
  destruct (stands F (in_eq _ _)); [|congruence].
  apply standing_u_fan; rewrite ?same_center; eauto using leaves_pruned; [lia|].
  pose proof (pruned_leaves fewer) as same%Permutation_sym. eauto using Permutation_in, in_cons.
Qed.

(** ** Working on a u-fan *)

Lemma working_pruned {c hurt waits F x e F' others} : working_on c hurt waits F others ->
  pruned G F x e F' -> working_on c hurt waits F' others /\ ~ In x (covered (F' :: others)).
Proof.
  intros [disjoint ? ? ? ? ends] fewer. rewrite (covered_pruned fewer) in disjoint.
  apply NoDup_cons_iff in disjoint as []. split; [|easy].
  split; rewrite ?(pruned_center fewer); eauto using leaves_pruned.
  intros y ?. apply ends. rewrite (pruned_leaves fewer). now right.
Qed.

Lemma working_placed c hurt waits F others k : working_on c hurt waits F others ->
  2 <= length (leaves F) -> ~ missing G c (center F) α -> next_stage G order i c (center F) k ->
  ready c hurt (update waits (center F) k) (F :: others).
Proof.
  intros [] ? ? []. apply ready_placed; auto. now apply standing_u_fan.
Qed.

End Agenda.

(** The queue of the current stage is empty. *)
Lemma ready_for_next G α order i c waits fans : ready G α order i c [] waits fans ->
  waiting_for i waits fans = [] -> ready G α order (S i) c [] waits fans.
Proof.
  intros [disjoint in_time stands] none. split; [easy|..]; intros F there.
  - destruct (Nat.eqb_spec (waits (center F)) i) as [current%Nat.eqb_eq|];
      [|apply in_time in there; lia].
    destruct (in_nil (a := F)). rewrite <- none. now apply filter_In.
  - destruct (stands F there) as [[? ? ? ? miss] ? [] has_alpha|? ? ? ? ? ? sound _].
    + apply standing_u_fan; auto; [easy|split; auto|left; auto|]; now intros []%has_alpha.
    + apply standing_c_fan; auto. left. now apply sound.
Qed.

(** ** During a stage *)

Section Stage.
Context {G α order i} {valid : stage G α order i}.
Local Set Default Proof Using "valid".
Notation β := (nth i order 0).
Notation standing := (standing G α order i).
Notation ready := (ready G α order i).
Notation working_on := (working_on G α order i).
Notation passed_by := (passed_by G α β).

Lemma beta_in_palette : 1 <= β <= palette G.
Proof. apply stage_colors, stage_exists. Qed.

Lemma colors_differ : α <> β.
Proof. apply not_eq_sym, stage_colors, stage_exists. Qed.

Lemma earlier_color j : j < i -> nth j order 0 <> α /\ nth j order 0 <> β.
Proof.
  pose proof stage_exists. split; [apply stage_colors; lia|].
  intros equal%(NoDup_nth order 0); try lia. apply agenda_order.
Qed.

(** A center that misses α or β waits for the current stage. *)
Lemma terminal_center_waits {c v k} :
  center_waits G α order i c v k -> i <= k -> terminal G c α β v -> k = i.
Proof.
  intros [earlier _ damaged] ? [|]; [auto|].
  destruct (le_lt_dec k i); [lia|now destruct (earlier i)].
Qed.

Lemma standing_passed c c' z k F : standing c [] k F -> i <= k ->
  (forall v, In v (fan_vertices F) -> passed_by c c' z v) -> standing c' [z] k F.
Proof.
  intros [sound ? waiting has_alpha _ _|kind its_alpha ? ? ? ? sound _] ? passed;
    pose proof (passed _ (in_eq _ _)) as at_center.
  - assert (u_fan_leaves G α c' [z] F) by (apply (leaves_passed (β := β) c); cbn in passed; auto).
    pose proof (leaves_stay_terminal c c' z F sound (fun x there => passed x (or_intror there))).
    destruct (passed_by_missing at_center) as [kept|(<- & ends & swapped)].
    + apply standing_u_fan; rewrite ?kept; try easy; try now intros []%has_alpha.
      split; unfold has_first; setoid_rewrite kept; apply waiting.
    + assert (k = i) as -> by now apply (terminal_center_waits waiting).
      apply standing_u_fan; auto using in_eq; [split; [| |easy]|].
      * intros j early. rewrite swapped, swap_other by now apply earlier_color. now apply waiting.
      * rewrite swapped, swap_first. now destruct ends as [[]%has_alpha|].
      * rewrite (swapped β), swap_second. now intros _ []%has_alpha.
  - assert (primed : primed_c_fan G c F) by now apply sound.
    pose proof (c_fan_passed c c' z F (proj1 agenda_simple) kind its_alpha primed passed)
      as survives.
    apply standing_c_fan; eauto using outline_passed, in_eq.
    destruct (member_spec z (fan_vertices F)) as [on_fan|]; [|tauto].
    destruct (c_fan_undone c c' z F its_alpha primed passed on_fan); [now left|right].
    exists z. unfold only_damaged. rewrite kind, its_alpha.
    pose proof agenda_alpha. pose proof beta_in_palette. auto 7 using in_eq.
Qed.

(** A flip hurts at most its far end [z]. *)
Theorem ready_passed c c' z waits fans : ready c [] waits fans ->
  (forall v, In v (covered fans) -> passed_by c c' z v) -> ready c' [z] waits fans.
Proof.
  intros [? in_time ?] passed. split; auto. intros F there.
  apply (standing_passed c); eauto using covered_by. now apply in_time.
Qed.

(** The fan of an activation, or of Case 3. Only its center may be damaged. *)
Lemma start_working c waits F others : ready c [center F] waits (F :: others) ->
  is_u_fan F = true ->
  terminal G c α β (center F) -> working_on c [] waits F others /\ 2 <= length (leaves F).
Proof.
  intros sound kind ends. pose proof sound as [disjoint in_time stands].
  destruct (stands F (in_eq _ _)) as [[? ? star ? miss] ? waiting _ ? _|];
    [split; [|easy]|congruence].
  assert (current : waits (center F) = i)
    by (eapply terminal_center_waits; eauto; apply in_time, in_eq).
  split; [easy| | |rewrite <- current; apply waiting|easy..].
  - eapply ready_weaken; [eapply ready_others, sound|].
    now intros v [<-|[]] ?%(apart_from_others F others _ disjoint (in_eq _ _)).
  - split; auto. intros x there _. apply miss; [easy|]. intros [<-|[]].
    now apply (center_is_no_leaf G F star (proj1 agenda_simple)) in there.
Qed.

(** A path is perhaps flipped, and the edge to the former leaf [x] gets one of its colors. *)
Lemma working_colored c waits F others Q c1 e γ : let x := other_end G e (center F) in
  working_on c [] waits F others -> maybe_flipped G α β c Q c1 -> hd 0 Q = center F \/ hd 0 Q = x ->
  incident G e (center F) -> c e = None -> ~ In x (covered (F :: others)) ->
  working_on (set_color c1 e (Some γ)) [last Q 0] waits F others.
Proof.
  intros x [disjoint sound ? earlier ? _] change start at_center blank gone.
  assert (passed : forall v,
    In v (leaves F ++ covered others) -> passed_by c (set_color c1 e (Some γ)) (last Q 0) v).
  { intros v there. apply NoDup_cons_iff in disjoint as [no_center _].
    assert (v <> center F /\ v <> x) as [] by (split; intros ->; [easy|apply gone; now right]).
    apply (passed_by_then c c1); [apply (maybe_flipped_passes change); lia|].
    intros f at_v. apply set_color_other. intros ->.
    now destruct (incident_cases G e _ v at_center). }
  split; auto.
  - apply (ready_passed c); auto with datatypes.
  - apply (leaves_passed (β := β) c); auto with datatypes.
  - intros j early. rewrite missing_after_coloring by now apply (maybe_flipped_uncolored change).
    rewrite (maybe_flipped_missing change) by auto using earlier_color. now intros [?%earlier _].
  - apply (leaves_stay_terminal c _ (last Q 0)); auto with datatypes.
Qed.

(** Disconnect-Vertex takes a damaged end first. So at the center of a u-fan, nothing else is
    damaged. *)
Lemma damaged_first c z waits fans F : ready c [z] waits fans -> In F fans -> is_u_fan F = true ->
  damaged_in G c fans (center F) = true \/ damaged_in G c fans z = false ->
  ready c [center F] waits fans.
Proof.
  intros sound there kind chosen. apply (ready_weaken c [z]); [easy|]. intros ? [<-|[]] _.
  destruct chosen as [damaged|]; [left|now right]. destruct sound as [disjoint _ stands].
  rewrite (damaged_in_fan G c fans F) in damaged by (auto; now left).
  destruct (stands F there) as [[_ its_alpha] _ _ center_hurt _ _|]; [|congruence].
  unfold damaged_at in damaged. rewrite kind, Nat.eqb_refl, its_alpha in damaged.
  destruct (is_missing_spec G c (center F) α) as [[->|[]]%center_hurt|]; [now left|easy].
Qed.

End Stage.
