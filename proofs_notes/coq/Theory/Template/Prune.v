(** * Prune (§2), with the corrected bound

    Prune removes the least common colors one by one. No class that is gone was larger than one that
    is kept, so the at most three that go hold at most their share of the edges. *)

From EdgeColor.Theory.Template Require Export Subgraphs.

(** ** Removing the least common colors *)

Section Trimming.
Context (size : nat -> nat) (used : list nat) (available : nat).

(** Some classes are [gone], and none of them was larger than one that is kept. *)
Definition trimmed (kept : list nat) : Prop :=
  NoDup kept /\ exists gone lost,
    length used = gone + length kept /\ sum size used = lost + sum size kept /\
    (gone = 0 /\ lost = 0 \/ available <= length kept) /\
    forall γ, In γ kept -> lost <= gone * size γ.

Lemma trimmed_start : NoDup used -> trimmed used.
Proof. split; [easy|]. exists 0, 0. repeat split; auto. Qed.

Lemma trimmed_least kept γ : trimmed kept -> available < length kept -> In γ kept ->
  (forall δ, In δ kept -> size γ <= size δ) -> trimmed (without γ kept).
Proof.
  intros (distinct & gone & lost & classes & total & _ & smallest) too_many there least.
  split; [now apply NoDup_without|]. exists (gone + 1), (lost + size γ).
  rewrite (length_without γ kept) in classes, too_many by easy.
  rewrite (sum_without size γ kept) in total by easy. repeat split; try lia.
  intros δ [other _]%in_without. specialize (smallest δ other). specialize (least δ other). lia.
Qed.

(** The t ≤ 3 smallest of #c+t classes hold at most their share of the edges. *)
Lemma trimmed_share kept : trimmed kept -> length used <= available + 3 ->
  length kept <= length used /\ sum size kept <= sum size used /\
  (sum size used - sum size kept) * (available + 3) <= 3 * sum size used.
Proof.
  intros (_ & gone & lost & classes & -> & full & smallest) few. rewrite Nat.add_sub.
  destruct full as [[_ ->]|full]; [lia|].
  apply sum_le in smallest. rewrite sum_const, sum_scale in smallest.
  apply (Nat.mul_le_mono_r _ _ lost) in full as scaled.
  pose proof (Nat.mul_le_mono_r gone 3 (sum size kept)). lia.
Qed.

End Trimming.

(** ** Renumbering the rest *)

(** The kept colors become 1, 2, … in their order, and the others are removed. *)
Definition renumber (kept : list nat) (old : option nat) : option nat :=
  if member old (map Some kept) then Some (1 + index old (map Some kept)) else None.

Lemma renumber_some kept old γ : renumber kept old = Some γ ->
  1 <= γ <= length kept /\ old = Some (nth (γ - 1) kept 0).
Proof.
  unfold renumber. destruct (member_spec old (map Some kept)) as [there|]; [|easy].
  destruct (index_found old _ (Some 0) there) as [within found].
  rewrite map_length in within. rewrite map_nth in found.
  generalize dependent (index old (map Some kept)). intros i within found [= <-].
  cbn. rewrite Nat.sub_0_r. split; [lia|easy].
Qed.

Section Classes.
Context (G : graph) (c : coloring).

Definition class_size (γ : nat) : nat := length (filter (same (Some γ)) (map c (edges G))).

Definition used_colors (highest : nat) : list nat :=
  filter (fun γ => member (Some γ) (map c (edges G))) (seq 1 highest).

Lemma used_distinct highest : NoDup (used_colors highest).
Proof. apply NoDup_filter, seq_NoDup. Qed.

Lemma used_le highest : length (used_colors highest) <= highest.
Proof. unfold used_colors. now rewrite length_filter_le, seq_length. Qed.

Lemma class_sizes_sum γs : NoDup γs ->
  sum class_size γs = sum (fun e => Nat.b2n (member (c e) (map Some γs))) (edges G).
Proof.
  induction 1 as [|γ γs absent _ IH]; [now rewrite (sum_const 0), Nat.mul_0_r|].
  unfold class_size at 1. rewrite sum_cons, length_filter. unfold sum at 1. rewrite map_map.
  fold class_size. rewrite IH. etransitivity; [symmetry; apply sum_add|]. apply sum_ext. intros e _.
  cbn [map]. destruct (same_spec (Some γ) (c e)) as [<-|other].
  - rewrite (proj2 (member_false _ _)), (proj2 (member_true _ _)); [easy|now left|].
    now intros (? & [= ->] & ?)%in_map_iff.
  - unfold member. cbn [existsb]. now destruct (same_spec (c e) (Some γ)); [congruence|].
Qed.

Lemma used_cover highest : edge_coloring G c highest ->
  sum class_size (used_colors highest) = edge_count G.
Proof.
  intros [_ colored]%edge_coloring_iff. rewrite class_sizes_sum by apply used_distinct.
  rewrite (sum_ext _ (fun _ => 1)), sum_const; [apply Nat.mul_1_r|]. intros e there.
  destruct (colored e there) as (γ & color & ?). rewrite (proj2 (member_true _ _)); [easy|].
  rewrite color. apply in_map, filter_In. rewrite in_seq, member_true, <- color.
  split; [lia|now apply in_map].
Qed.

Lemma renumbered_ell kept c' : NoDup kept -> relabeled G (renumber kept) c c' ->
  ell G c' + sum class_size kept = edge_count G.
Proof.
  intros distinct [_ renamed]. unfold ell, uncolored.
  rewrite class_sizes_sum, length_filter, <- sum_add by easy.
  rewrite (sum_ext _ (fun _ => 1)), sum_const; [apply Nat.mul_1_r|]. intros e ->%renamed.
  unfold renumber. now destruct member.
Qed.

Lemma renumbered_proper kept c' k : proper G c -> length kept <= k ->
  relabeled G (renumber kept) c c' -> proper_within G c' k.
Proof.
  intros no_clash few [_ renamed]. split.
  - intros v e f γ at_e at_f. rewrite !renamed by eauto using incident_edge.
    intros [_ ?]%renumber_some [_ ?]%renumber_some. eapply no_clash; eassumption.
  - intros e γ ->%renamed [? _]%renumber_some. lia.
Qed.

End Classes.
