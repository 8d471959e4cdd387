(** * [HashDictionary]: the slot [i] is the key [i + 1] of a dict

    The dict has a key for each slot that is occupied, so its length is the size. *)

From EdgeColor.Proofs Require Import Dictionary.Protocol.

Definition looked_up (keys : list nat) (f : nat -> nat) (key : nat) : option nat :=
  if member key keys then Some (f key) else None.

Lemma looked_up_set keys f key e other :
  looked_up (with_last key keys) (update f key e) other
    = update (looked_up keys f) key (Some e) other.
Proof.
  unfold looked_up, update.
  destruct (member_spec other (with_last key keys)) as [there|there]; rewrite in_with_last in there;
    destruct (same_spec other key), (member_spec other keys); tauto.
Qed.

Lemma looked_up_discard keys f key other :
  looked_up (without key keys) f other = update (looked_up keys f) key None other.
Proof.
  unfold looked_up, update.
  destruct (member_spec other (without key keys)) as [there|there]; rewrite in_without in there;
    destruct (same_spec other key), (member_spec other keys); tauto.
Qed.

Section Hash.
Context (identity table_at : address) (palette room : nat).

Definition hash_value : value :=
  Object "HashDictionary" (Some identity) [("_palette", Int palette); ("_table", DictAt table_at)].

Definition Hash (slots : nat -> option nat) : assertion :=
  ∃ keys f, dict_at Int Int table_at keys f ∗
    ⌜forall i, slots i = looked_up keys f (S i)⌝ ∗ ⌜length keys = occupied room slots⌝.

Lemma key_of_slot v γ : 1 <= γ -> v * palette + γ = S (slot palette v γ).
Proof. unfold slot. lia. Qed.

Theorem hash_implements capacity : implements hash_value Hash palette room capacity.
Proof.
  split.
  - methods_are_defined.
  - intros slots v γ i color _. enter_method. open Hash. intros keys f stored counted.
    run. unfold Hash. finish. rewrite stored, key_of_slot by easy. fold i.
    unfold looked_up. now destruct member.
  - intros slots v γ e i color within free _. enter_method. open Hash. intros keys f stored counted.
    pose proof (occupied_update room slots i (Some e) within) as grown. rewrite free in grown.
    assert (new : ~ In (S i) keys).
    { rewrite stored in free. unfold looked_up in free. now destruct (member_spec (S i) keys). }
    run; rewrite key_of_slot by easy; fold i; [easy|]. unfold Hash. finish.
    + intros j. rewrite looked_up_set. unfold update. now rewrite stored.
    + rewrite with_last_new, app_length by easy. cbn in *. lia.
  - intros slots v γ i color within. enter_method. open Hash. intros keys f stored counted.
    learn (dict_keys_distinct Int Int). intros distinct.
    pose proof (occupied_update room slots i None within) as shrunk.
    run. rewrite key_of_slot by easy. fold i. rewrite (stored i) in shrunk |- *.
    unfold looked_up in shrunk |- *.
    destruct (member_spec (S i) keys) as [there|absent].
    + unfold Hash. finish.
      * intros j. rewrite looked_up_discard. unfold update. now rewrite stored.
      * rewrite (length_without (S i) keys) in counted by easy. cbn [one_if] in shrunk. lia.
    + rewrite without_absent by easy. unfold Hash. finish.
  - intros slots. enter_method. open Hash. intros keys f stored counted. run. unfold Hash.
    finish. congruence.
Qed.

End Hash.

Lemma new_hash_spec n palette capacity :
  spec (Call "HashDictionary" [Int palette]) emp
    (fun r => ∃ D, ⌜r = dictionary_value D⌝ ∗ EmptyDictionary D ∗ ⌜made_for D n palette capacity⌝).
Proof.
  enter. run. close (Hash _ (n * palette) (fun _ => None)); [easy|now rewrite occupied_empty|].
  witness (Build_dictionary _ _ _ _ _ (hash_implements _ _ palette (n * palette) capacity)).
  unfold EmptyDictionary. cbn [dictionary_value Table]. now finish.
Qed.
