(** * [fans.py]: the class [CFan]

    [CFan f F] says that the object [f] holds the fan [F] of [Statements/]. The class [UFan] is in
    [ColorMany/UFan.v]. *)

From EdgeColor.Proofs Require Export Run.
From EdgeColor.Theory.ColorOne Require Export Fans.

#[export] Hint Resolve is_missing_spec : reflect.

Record c_fan_object := {
  cf_input : list (nat * nat); cf_identity : address; cf_alpha : nat; cf_center : nat;
  cf_beta : address; cf_leaves : address; cf_edges : address; cf_index : address }.

Definition c_fan_value (f : c_fan_object) : value :=
  Object "CFan" (Some (cf_identity f))
    [("_run", run_object (cf_input f)); ("alpha", Int (cf_alpha f)); ("beta", CellAt (cf_beta f));
     ("center", Int (cf_center f)); ("edges", ListAt (cf_edges f));
     ("index_of", DictAt (cf_index f)); ("leaves", ListAt (cf_leaves f))].

Definition CFan (f : c_fan_object) (F : fan) : assertion :=
  cell_at maybe_int (cf_beta f) (fan_beta F) ∗
  list_at Int (cf_leaves f) (leaves F) ∗
  list_at Int (cf_edges f) (spokes F) ∗
  dict_at Int Int (cf_index f) (leaves F) (fun x => index x (leaves F)) ∗
  ⌜is_u_fan F = false /\ cf_alpha f = fan_alpha F /\ cf_center f = center F⌝.

Lemma c_fan_fields f F :
  [CFan f F] ⊢ ⌜is_u_fan F = false /\ cf_alpha f = fan_alpha F /\ cf_center f = center F⌝.
Proof. open CFan. intros. finish. Qed.

Lemma c_fan_beta f F : [CFan f F] ⊢ cell_at maybe_int (cf_beta f) (fan_beta F).
Proof. open CFan. intros. finish. Qed.

Lemma c_fan_leaves f F : [CFan f F] ⊢ list_at Int (cf_leaves f) (leaves F).
Proof. open CFan. intros. finish. Qed.

Lemma c_fan_edges f F : [CFan f F] ⊢ list_at Int (cf_edges f) (spokes F).
Proof. open CFan. intros. finish. Qed.

Lemma c_fan_index f F :
  [CFan f F] ⊢ dict_at Int Int (cf_index f) (leaves F) (fun x => index x (leaves F)).
Proof. open CFan. intros. finish. Qed.

#[export] Hint Resolve c_fan_beta c_fan_leaves c_fan_edges c_fan_index : reveal.

Lemma c_fan_read f F m : describes (CFan f F) m -> fan_at m (c_fan_value f) = F.
Proof.
  intros at_m. unfold CFan in at_m. facts_of at_m. intros (not_u & α & v).
  reads (held_cell maybe_int (cf_beta f)) at_m. intros β.
  reads (held_list Int (cf_leaves f)) at_m. intros xs.
  reads (held_list Int (cf_edges f)) at_m. intros es.
  change (Build_fan false (cf_alpha f) (maybe_number (held m (CellAt (cf_beta f)))) (cf_center f)
            (numbers (held m (ListAt (cf_leaves f)))) (numbers (held m (ListAt (cf_edges f)))) = F).
  rewrite β, xs, es, !numbers_ints, α, v, <- not_u. now destruct F as [? ? []].
Qed.

Lemma new_c_fan_spec G α v e t ms : e < length (ends G) ->
  spec (Call "CFan" [run_object (ends G); Int α; Int v; Int e])
    (steps t ∗ history ms)
    (fun r => ∃ f, ⌜r = c_fan_value f⌝ ∗ CFan f (opened G α v e) ∗ steps (t + 1) ∗
       history (FanOpened v :: ms)).
Proof.
  intros within. enter. run. call other_end_spec. run.
  apply (wp_new_dict Int Int (fun _ => 0) [other_end G e v]); [easy|].
  intros marks keys _ _ ->; [|now repeat constructor]. run.
  witness (Build_c_fan_object (ends G) _ α v _ _ _ _). unfold CFan. finish; [|easy].
  intros x [<-|[]]. cbn. now rewrite Nat.eqb_refl.
Qed.

Lemma c_fan_append_spec f F x e t : ~ In x (leaves F) ->
  spec (Call "CFan.append" [c_fan_value f; Int x; Int e])
    (CFan f F ∗ steps t) (fun _ => CFan f (appended F x e) ∗ steps (t + 1)).
Proof.
  intros new. enter. open CFan. intros fields. learn dict_keys_distinct. intros distinct.
  run. rewrite with_last_new by easy. unfold CFan. finish.
  intros y (i & within & <-)%(In_nth _ _ 0). cbn [appended leaves].
  rewrite index_nth by auto using NoDup_snoc. rewrite app_length in within. cbn in within.
  destruct (Nat.eq_dec i (length (leaves F))) as [->|]; [now rewrite nth_middle, update_same|].
  rewrite app_nth1, update_other, index_nth; try (easy || lia).
  intros <-. apply new, nth_In. lia.
Qed.

Lemma c_fan_prime_spec f F β t :
  spec (Call "CFan.prime" [c_fan_value f; Int β])
    (CFan f F ∗ steps t) (fun _ => CFan f (primed F β) ∗ steps (t + 1)).
Proof. enter. open CFan. intros fields. run. unfold CFan. finish. Qed.
