(** * Numbered slots, each of which is empty or holds something (Appendix A)

    All three dictionaries are seen as a function from slots to their contents. The two-level one
    groups the slots in blocks, and never needs more blocks than it has entries. *)

From EdgeColor.Theory Require Export Lists.

(** The keys (v, γ) are numbered in order, from 0. *)
Definition slot (palette v γ : nat) : nat := v * palette + γ - 1.

Lemma slot_injective palette v γ u δ : 1 <= γ <= palette -> 1 <= δ <= palette ->
  slot palette v γ = slot palette u δ -> v = u /\ γ = δ.
Proof.
  unfold slot. intros. destruct (Nat.div_mod_unique palette v u (γ - 1) (δ - 1)); lia.
Qed.

Lemma slot_within palette n v γ : v < n -> 1 <= γ <= palette -> slot palette v γ < n * palette.
Proof. unfold slot. intros below%(Nat.mul_le_mono_r _ _ palette). lia. Qed.

Section Occupied.
Context {T : Type}.
Implicit Types (slots : nat -> option T).

Definition one_if (content : option T) : nat := if content then 1 else 0.

(** How many of the first [n] slots hold something. *)
Fixpoint occupied (n : nat) slots : nat :=
  match n with 0 => 0 | S n => occupied n slots + one_if (slots n) end.

Lemma occupied_ext n slots others :
  (forall i, i < n -> slots i = others i) -> occupied n slots = occupied n others.
Proof. induction n as [|n IH]; [easy|]. intros agree. cbn. rewrite IH, agree; auto. Qed.

Lemma occupied_update n slots i content : i < n ->
  occupied n (update slots i content) + one_if (slots i) = occupied n slots + one_if content.
Proof.
  induction n as [|n IH]; [easy|]. intros within. cbn [occupied].
  destruct (Nat.eq_dec n i) as [->|].
  - rewrite update_same, (occupied_ext i _ slots); [lia|]. intros. apply update_other. lia.
  - rewrite update_other by easy. lia.
Qed.

Lemma occupied_zero n slots : occupied n slots = 0 <-> forall i, i < n -> slots i = None.
Proof.
  induction n as [|n IH]; [easy|]. cbn. rewrite Nat.eq_add_0, IH. split.
  - intros [earlier latest] i within.
    destruct (Nat.eq_dec i n) as [->|]; [|apply earlier; lia]. now destruct (slots n).
  - intros empty. rewrite (empty n); auto.
Qed.

Lemma occupied_empty n : occupied n (fun _ => None) = 0.
Proof. now apply occupied_zero. Qed.

Lemma occupied_add n k slots :
  occupied (n + k) slots = occupied n slots + occupied k (fun j => slots (n + j)).
Proof. induction k; rewrite ?Nat.add_0_r, ?Nat.add_succ_r; cbn; lia. Qed.

Lemma occupied_among n slots : forall places,
  (forall i, i < n -> slots i <> None -> In i places) -> occupied n slots <= length places.
Proof.
  induction n as [|n IH]; intros places covers; cbn; [lia|]. destruct (slots n) eqn:latest; cbn.
  - destruct (in_split n places) as (front & back & ->); [apply covers; [lia|congruence]|].
    enough (occupied n slots <= length (front ++ back)) by (rewrite app_length in *; cbn; lia).
    apply IH. intros i within there%covers; [|lia]. apply in_elt_inv in there as [|]; [lia|easy].
  - rewrite Nat.add_0_r. auto.
Qed.

(** ** Blocks of [width] slots *)

Definition block (width : nat) slots (k : nat) : nat -> option T := fun j => slots (k * width + j).

Lemma block_update width slots k j content k' j' : j < width -> j' < width ->
  block width (update slots (k * width + j) content) k' j'
  = if k' =? k then update (block width slots k) j content j' else block width slots k' j'.
Proof.
  intros ? ?. unfold block, update. destruct (same_spec (k' * width + j') (k * width + j)).
  - destruct (Nat.div_mod_unique width k' k j' j) as [-> ->]; [lia..|].
    now rewrite Nat.eqb_refl, same_refl.
  - destruct (Nat.eqb_spec k' k) as [->|]; [|easy]. destruct (same_spec j' j); congruence.
Qed.

End Occupied.

(** There are no more blocks in use than entries. *)
Lemma blocks_le_entries {T U} width (slots : nat -> option T) (in_use : nat -> option U) n :
  (forall k, k < n -> occupied width (block width slots k) = 0 -> in_use k = None) ->
  occupied n in_use <= occupied (n * width) slots.
Proof.
  induction n as [|n IH]; [easy|]. intros released.
  rewrite Nat.mul_succ_l, occupied_add. cbn [occupied].
  apply Nat.add_le_mono; [auto|]. specialize (released n (le_n _)). unfold block in released.
  destruct (occupied width _); [now rewrite released|destruct (in_use n); cbn; lia].
Qed.
