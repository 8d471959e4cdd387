(** * [criteria.py]: proper, complete and within a bound *)

From EdgeColor.Proofs.Checkers Require Export Setting.

Lemma says_by b fact : (b = true <-> fact) -> says_whether fact (Bool b).
Proof. now exists b. Qed.

Lemma zip_same {T} (f g : T -> value) xs :
  zip (map f xs) (map g xs) = map (fun x => pair_value (f x) (g x)) xs.
Proof. unfold zip. induction xs; cbn; congruence. Qed.

Section Criteria.
Context (G : graph) (c : coloring) (given_edges given_colors : value).

Notation Edges := (sequence (edge_value G) given_edges (edges G)).
Notation Colors := (sequence maybe_int given_colors (map c (edges G))).

Lemma is_complete_spec :
  spec (Call "is_complete" [given_colors]) Colors (fun r => ⌜says_whether (uncolored G c = []) r⌝).
Proof.
  enter. run. finish. apply says_by. now rewrite negb_true_iff, member_false, complete_iff.
Qed.

Lemma count_colors_spec :
  spec (Call "count_colors" [given_colors]) Colors (fun r => ⌜r = Int (colors_used G c)⌝).
Proof.
  pose proof (distinct_colors G c) as counted. cbv zeta in counted.
  enter. run. destruct (member None _); run_sizing maybe_int; try finish; f_equal; lia.
Qed.

Lemma is_within_spec bound :
  spec (Call "is_within" [given_colors; Int bound]) Colors
    (fun r => ⌜says_whether (colors_used G c <= bound) r⌝).
Proof. enter. run. call count_colors_spec. run. finish. apply says_by, Nat.leb_le. Qed.

(** For each color so far, the list of the ends of its edges. *)
Definition Classes (keys : list (option nat)) (place : option nat -> address) (done : list nat) :=
  each keys (fun γ => list_at Int (place γ) (class_ends G c γ done)).

Lemma no_classes a f : let place _ := a in
  [dict_at Int Int a [] f] ⊢ dict_at maybe_int ListAt a [] place ∗ Classes [] place [].
Proof. intros place. unfold Classes. rewrite each_nil. finish. Qed.

Lemma class_extended keys place done e : NoDup keys -> In (c e) keys ->
  [list_at Int (place (c e)) (class_ends G c (c e) done ++ both_ends G e) ∗
   each (without (c e) keys) (fun γ => list_at Int (place γ) (class_ends G c γ done))]
  ⊢ Classes keys place (done ++ [e]).
Proof.
  intros no_repeat there. rewrite <- class_ends_same.
  apply (each_back (c e) keys _ (fun γ => list_at Int (place γ) (class_ends G c γ (done ++ [e]))));
    [easy..|].
  intros γ _ other. now rewrite class_ends_other.
Qed.

Lemma classes_unchanged keys place done e : ~ In (c e) keys ->
  Classes keys place (done ++ [e]) = Classes keys place done.
Proof. intros absent. apply each_ext. intros γ ?. rewrite class_ends_other; congruence. Qed.

Lemma class_added keys place done e a : ~ In (c e) keys -> ~ In (c e) (map c done) ->
  [list_at Int a (both_ends G e) ∗ Classes keys place done]
  ⊢ Classes (with_last (c e) keys) (update place (c e) a) (done ++ [e]).
Proof.
  intros absent unseen. rewrite with_last_new, <- (classes_unchanged _ _ _ e) by easy.
  eapply entails_trans, each_join. rewrite each_cons, each_nil, update_same.
  rewrite class_ends_same, class_ends_absent by easy. unfold Classes.
  erewrite (each_ext keys); [flatten; finish|].
  intros γ ?. cbv beta. rewrite update_other; congruence.
Qed.

Lemma no_end_repeats keys : multigraph G ->
  (forall γ, In γ keys <-> In γ (map c (edges G)) /\ γ <> None) ->
  let ends γ := class_ends G c γ (edges G) in
  sum (fun γ => length (ends γ) - length (distinct (ends γ))) keys = 0 <-> proper G c.
Proof.
  intros loopless listed ends. rewrite sum_zero, proper_iff_ends by easy.
  setoid_rewrite Nat.sub_0_le. setoid_rewrite distinct_full. setoid_rewrite listed. split.
  - intros no_repeat γ. destruct (member_spec (Some γ) (map c (edges G))); [now apply no_repeat|].
    rewrite class_ends_absent by easy. constructor.
  - intros no_repeat [γ|] []; [apply no_repeat|easy].
Qed.

Lemma is_proper_spec : multigraph G ->
  spec (Call "is_proper" [given_edges; given_colors]) (Edges ∗ Colors)
    (fun r => ⌜says_whether (proper G c) r⌝).
Proof.
  intros loopless. enter. run. name_dict classes.
  exchange (no_classes classes). rewrite map_map, zip_same.
  for_ (fun e => pair_value (edge_value G e) (maybe_int (c e))) (edges G)
    (fun done (_ : unit) => ∃ keys place,
       dict_at maybe_int ListAt classes keys place ∗ Classes keys place done ∗
       ⌜forall γ, In γ keys <-> In γ (map c done) /\ γ <> None⌝); [cbn; tauto|..].
  - intros done e todo _ keys place listed. learn (dict_keys_distinct maybe_int ListAt).
    intros no_repeat. rewrite map_app. pose proof (listed (c e)) as known.
    run. destruct (member_spec (c e) keys) as [old|new]; [|run; branch; intros color].
    + unfold Classes at 1. exchange (each_out (c e) keys). run; [now rewrite map_map, zip_same|].
      exchange (class_extended keys place done e). finish.
      intros γ. rewrite listed, in_app_iff. cbn. intuition congruence.
    + run; [now rewrite map_map, zip_same|]. destruct color as [δ color].
      exchange (class_added keys place done e); [intuition congruence|]. finish.
      intros γ. rewrite in_with_last, listed, in_app_iff. cbn. intuition congruence.
    + run; [now rewrite map_map, zip_same|]. rewrite <- (classes_unchanged _ _ _ e) by easy. finish.
      intros γ. rewrite listed, in_app_iff. cbn. intuition congruence.
  - intros keys place listed. run. rewrite map_map.
    mapping Int (fun γ => let ends := class_ends G c γ (edges G) in
                          length ends - length (distinct ends)).
    + intros γ there.
      assert (seen : [Classes keys place (edges G)] ⊢ _) by exact (each_member γ _ _ there).
      cbv beta in seen. run_sizing Int; [apply distinct_le|now finish].
    + run. finish. apply says_by. rewrite Nat.eqb_eq. now apply no_end_repeats.
Qed.

End Criteria.
