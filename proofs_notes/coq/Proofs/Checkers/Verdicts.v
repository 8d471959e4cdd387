(** * From the deciders' specifications to their statements *)

From EdgeColor.Proofs.Checkers Require Import Preconditions.

Lemma by_verdict fact r : verdict_on fact r -> no_flaw_iff fact r.
Proof. unfold no_flaw_iff. now intros []. Qed.

Lemma indexing_spec G c : multigraph G ->
  costs (1 ⊖ 0) (indexing G c) emp
    (fun r => ∃ g T flaw, ⌜r = (graph_value G g, flaw)⌝ ∗ Indexed G c g T ∗
       ⌜verdict_on (proper_within G c (palette G)) flaw⌝ ∗
       ⌜flaw = Nothing -> tabulates T (by_color G c)⌝).
Proof.
  intros loopless. begin. unfold indexing. apply wp_bind.
  apply (wp_new_dict Int maybe_int c (edges G)); [easy|]. intros a keys _ _ ->; [|apply loopless].
  run. call (constructor_spec G). intros g T <- empty. run.
  call (enter_spec G c). intros T' verdict entered. run. unfold Indexed. finish.
Qed.

Theorem partial_colorings_decided : partial_colorings_are_decided.
Proof.
  intros G c loopless. apply returns_from. begin. apply wp_bind. call indexing_spec.
  intros. run. finish. now apply by_verdict.
Qed.

Lemma accepts_from {G c decider given fact} (says : value -> Prop) :
  (forall r, says r -> no_flaw_iff fact r) ->
  (forall g T, indexes G c T ->
     costs (1 ⊖ 0) (Call decider (graph_value G g :: given)) (Indexed G c g T) (fun r => ⌜says r⌝))
       ->
  accepts_exactly G c decider given fact.
Proof.
  intros means specified simple valid. apply returns_from. begin. apply wp_bind.
  call indexing_spec; [apply simple|]. intros g T flaw [_|] entered; [|easy].
  call specified; [split; auto|]. intros. finish. auto.
Qed.

Ltac decider := apply (accepts_from _ (by_verdict _)); intros g T valid; begin.

Theorem fans_decided : fans_are_decided.
Proof.
  intros G c F claimed. rewrite fan_item_cases. destruct (is_u_fan F); [|split]; decider.
  - call (u_fan_flaw_spec (indexed_is_view g)). intros. finish.
  - call (c_fan_flaw_spec (indexed_is_view g)). intros. finish.
  - call (primed_c_fan_flaw_spec (indexed_is_view g)). intros. finish.
Qed.

Theorem collections_decided : collections_are_decided.
Proof.
  intros G c α fans claimed. split; [|intros w β]; decider.
  - call (collection_flaw_spec g α fans None). intros verdict. finish. revert verdict.
    apply verdict_iff, and_iff_compat_l. unfold passes_allowing. firstorder.
  - call (collection_flaw_spec g α fans (Some (w, β))). intros. finish.
Qed.

Theorem paths_decided : paths_are_decided.
Proof.
  intros G c α β P.
  apply (accepts_from (finds ListAt (is_color G α /\ is_color G β /\ maximal_path G c α β P)));
    [unfold no_flaw_iff; now intros r []|].
  intros g T valid. begin. open Indexed. call (maximal_path_edges_spec g). intros. finish.
Qed.

Theorem precondition_2_decided : precondition_2_is_decided.
Proof.
  intros G c α β fans flipped. decider. open Indexed. call (precondition_2_flaw_spec g). intros.
  finish.
Qed.

Theorem proposition_17_decided : proposition_17_is_decided.
Proof. intros G c α β P fans flipped claimed. decider. now apply proposition_17_flaw_spec. Qed.

Theorem repeats_decided : repeats_are_decided.
Proof.
  intros rule vs. apply returns_from. begin. call repeat_flaw_spec. intros. finish.
  now apply by_verdict.
Qed.

Theorem all_exact : deciders_are_exact.
Proof.
  exact (conj partial_colorings_decided (conj fans_decided (conj collections_decided
           (conj paths_decided (conj precondition_2_decided
              (conj proposition_17_decided repeats_decided)))))).
Qed.
