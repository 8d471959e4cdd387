(** * Lists of a fixed length, seen as functions from their indices

    [run_arrays] is [run], with rules for reading and writing an [array]. *)

From EdgeColor.Proofs Require Export Rules.

Definition array {T} (encode : T -> value) (a : address) (n : nat) (f : nat -> T) : assertion :=
  list_at encode a (map f (seq 0 n)).

Section Arrays.
Context {T : Type} (encode : T -> value).
Implicit Types (f g : nat -> T).

Lemma array_ext a n f g : (forall i, i < n -> f i = g i) -> array encode a n f = array encode a n g.
Proof. intros agree. unfold array. f_equal. apply map_ext_in. intros i [_ ?]%in_seq. auto. Qed.

Lemma wp_new_array x n context v Q : v = encode x ->
  (forall a, array encode a n (fun _ => x) :: context ⊢ Q (ListAt a)) ->
  context ⊢ wp (new_list (repeat v n)) Q.
Proof.
  intros ->. apply wp_new_list. generalize 0. induction n; intros start; cbn; f_equal; auto.
Qed.

Lemma wp_array_get n f context a i Q : (context ⊢ array encode a n f) -> i < n ->
  (context ⊢ Q (encode (f i))) -> context ⊢ wp (get_item (ListAt a) (Int i)) Q.
Proof.
  intros seen within goal. eapply wp_bind, wp_stored_items, wp_bind, wp_return; [exact seen|].
  eapply (wp_item_at encode (f 0)); [reflexivity|now rewrite map_length, seq_length|].
  now rewrite nth_tabulated.
Qed.

Lemma wp_array_set n f x context rest a i v Q : takes (array encode a n f) context rest ->
  v = encode x -> i < n -> (array encode a n (update f i x) :: rest ⊢ Q tt) ->
  context ⊢ wp (set_item (ListAt a) (Int i) v) Q.
Proof.
  intros taken encoded within goal.
  assert (in_list : i < length (map f (seq 0 n))) by now rewrite map_length, seq_length.
  eapply wp_bind, wp_return, wp_list_set; [exact taken|exact encoded|exact in_list|].
  erewrite (f_equal (list_at encode a)); [exact goal|].
  apply (nth_ext _ _ x x); rewrite length_replace, !map_length, ?seq_length; [easy|].
  intros j also_within. now rewrite nth_replace, !nth_tabulated.
Qed.

End Arrays.

Ltac array_step :=
  lazymatch goal with
  | |- _ ⊢ wp (new_list (repeat ?v _)) _ =>
      let encode := encoding_of_one v in
      eapply (wp_new_array encode); [decode|let a := fresh "list" in intro a; tidy]
  | |- _ ⊢ wp (get_item (ListAt _) (Int _)) _ => eapply wp_array_get; [see|trivially|tidy]
  | |- _ ⊢ wp (set_item (ListAt _) (Int _) _) _ => eapply wp_array_set; [own|decode|trivially|tidy]
  end.

Ltac run_arrays := tidy; repeat first [array_step | step].
