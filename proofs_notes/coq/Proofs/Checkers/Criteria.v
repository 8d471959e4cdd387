(** * [criteria.py]: proper, complete and within a bound *)

From EdgeColor.Proofs.Checkers Require Export Flaws.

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

Lemma keeps_cap_spec cap :
  spec (Call "keeps_cap" [given_colors; Int cap]) Colors
    (fun r => ⌜says_whether (at_most_per_color G c cap) r⌝).
Proof.
  set (size γ es := length (class c (Some γ) es)).
  enter. run. name_dict sizes. focus (dict_at maybe_int Int sizes [] (fun _ => 0)). rewrite map_map.
  for_ (fun e => maybe_int (c e)) (edges G) (fun done (_ : unit) => ∃ keys count,
    dict_at maybe_int Int sizes keys count ∗
    ⌜forall γ, (if member (Some γ) keys then count (Some γ) else 0) = size γ done⌝ ∗
    ⌜forall γ, size γ done <= cap⌝); [easy|intros; apply Nat.le_0_l|..].
  - intros done e todo split keys count counted within.
    assert (more : forall δ, size δ (done ++ [e]) = size δ done + Nat.b2n (same (Some δ) (c e)))
      by (intros; apply count_one_more).
    run. destruct (c e) as [γ|] eqn:color; (run; [now rewrite map_map..|]).
    2: { finish; intros δ; rewrite more;
           destruct (same_spec (Some δ) None); now rewrite ?Nat.add_0_r. }
    replace (if member (Some γ) keys then _ else _) with (Int (size γ done))
      by (rewrite <- counted; now destruct member).
    run; [apply in_with_last; auto|]. rewrite update_same.
    branch; intros room; (run; [now rewrite map_map|]); finish.
    + apply says_by. rewrite per_color_iff. split; [easy|]. intros keeps%(fun all => all γ).
      rewrite split in keeps. unfold size, class in *. rewrite filter_app, app_length in keeps.
      cbn [filter] in keeps. rewrite color, same_refl in keeps. cbn [length] in keeps. lia.
    + intros δ. rewrite more, <- (counted δ). unfold update.
      destruct (same_spec (Some δ) (Some γ)) as [[= ->]|other]; cbn [Nat.b2n].
      * rewrite counted, (proj2 (member_true _ _)); [easy|apply in_with_last; auto].
      * rewrite Nat.add_0_r.
        destruct (member_spec (Some δ) (with_last (Some γ) keys)) as [known|known],
          (member_spec (Some δ) keys); rewrite in_with_last in known; tauto.
    + intros δ. rewrite more. specialize (within δ).
      destruct (same_spec (Some δ) (Some γ)) as [[= ->]|]; cbn [Nat.b2n]; lia.
  - intros keys count _ within. run. finish. apply says_by. now rewrite per_color_iff.
Qed.

(** ** Clashes *)

Definition clash_value (clash : nat * nat * nat) : value :=
  Tuple [Int (fst (fst clash)); Int (snd (fst clash)); Int (snd clash)].

Context (n : nat) (all_edges : edges G = seq 0 n).
Local Set Default Proof Using "all_edges".

Lemma clashes_among_spec a es : incl es (edges G) ->
  spec (Call "_clashes_among" [given_edges; ListAt a]) (Edges ∗ list_at Int a es)
    (fun r => ∃ b found, ⌜r = ListAt b⌝ ∗ list_at clash_value b found ∗ Edges ∗ list_at Int a es ∗
       ⌜found = [] <-> matching G es⌝).
Proof.
  intros listed. enter. run. name_dict first_at. focus (list_at clash_value a_list []).
  (* [entered] says which ends of which edges have had their turn. *)
  set (progress (entered : nat -> nat -> Prop) keys first (found : list (nat * nat * nat)) :=
    (forall v, In v keys -> In (first v) es /\ In v (both_ends G (first v))) /\
    (found = [] /\ (forall v e, entered v e -> In v keys /\ first v = e) \/
     found <> [] /\ ~ matching G es)).
  for_ Int es (fun done (_ : unit) => ∃ keys first found,
    dict_at Int Int first_at keys first ∗ list_at clash_value a_list found ∗
    ⌜progress (fun v e => In e done /\ In v (both_ends G e)) keys first found⌝);
    [split; [easy|now left]|..].
  - intros done e todo there%current_member keys first found so_far.
    assert (e < n) by
      (apply listed in there; rewrite all_edges in there; apply in_seq in there; lia).
    run. eapply (wp_sequence_item (edge_value G) 0); [see|now rewrite all_edges, seq_length|].
    replace (nth e (edges G) 0) with e by now rewrite all_edges, seq_nth. run.
    for_ Int (both_ends G e) (fun ends_done (_ : unit) => ∃ keys first found,
      dict_at Int Int first_at keys first ∗ list_at clash_value a_list found ∗
      ⌜progress (fun v f => In f done /\ In v (both_ends G f) \/ f = e /\
        In v ends_done) keys first found⌝);
      [|clear keys first found so_far..].
    + destruct so_far as [recorded [[none all]|]]; (split; [easy|]); [left|now right].
      split; [easy|]. now intros v f [?%all|].
    + intros ends_done v others an_end%current_member keys first found [recorded so_far]. run.
      set (earlier := if member v keys then first v else e).
      replace (if member v keys then Int (first v) else Int e) with (Int earlier)
        by (unfold earlier; now destruct member).
      assert (at_v : In earlier es /\ In v (both_ends G earlier))
        by (unfold earlier; destruct (member_spec v keys); auto).
      assert (recorded' : forall u, In u (with_last v keys) ->
        In (update first v earlier u) es /\ In u (both_ends G (update first v earlier u))).
      { intros u known%in_with_last. unfold update. destruct (same_spec u v) as [->|]; [easy|].
        apply recorded. tauto. }
      run. branch; intros other; run; [apply in_with_last; auto| |].
      * rewrite update_same.
        change [Tuple [Int v; Int earlier; Int e]] with (map clash_value [(v, earlier, e)]).
        eapply wp_list_extend; [own|reflexivity|]. run. finish. split; [easy|]. right.
        split; [now destruct found|]. intros matches. now apply other, (matches v).
      * finish. split; [easy|]. destruct so_far as [[none all]|]; [left; split; [easy|]|now right].
        intros u f. rewrite in_with_last, in_snoc. unfold update. specialize (all u f).
        destruct (same_spec u v) as [->|]; [|tauto]. unfold earlier in *.
        destruct (member_spec v keys); intuition congruence.
    + intros keys first found [recorded so_far]. run. finish. split; [easy|].
      destruct so_far as [[none all]|]; [left; split; [easy|]|now right].
      intros u f [[| ->]%in_snoc ?]; auto.
  - intros keys first found [_ [[-> all]|]]; run; finish; [|tauto]. split; [|easy].
    intros _ v e f ? ? ? ?. now destruct (all v e) as [_ <-], (all v f) as [_ <-].
Qed.

(** For each color so far, the list of its edges. *)
Definition Classes (keys : list (option nat)) (place : option nat -> address) (done : list nat) :=
  each keys (fun γ => list_at Int (place γ) (class c γ done)).

Local Set Default Proof Using "Type".

Lemma no_classes a f : let place _ := a in
  [dict_at Int Int a [] f] ⊢ dict_at maybe_int ListAt a [] place ∗ Classes [] place [].
Proof. intros place. unfold Classes. rewrite each_nil. finish. Qed.

Lemma class_extended keys place done e : NoDup keys -> In (c e) keys ->
  [list_at Int (place (c e)) (class c (c e) done ++ [e]) ∗
   each (without (c e) keys) (fun γ => list_at Int (place γ) (class c γ done))]
  ⊢ Classes keys place (done ++ [e]).
Proof.
  intros no_repeat there. rewrite <- class_same.
  apply (each_back (c e) keys _ (fun γ => list_at Int (place γ) (class c γ (done ++ [e]))));
    [easy..|].
  intros γ _ other. now rewrite class_other.
Qed.

Lemma classes_unchanged keys place done e : ~ In (c e) keys ->
  Classes keys place (done ++ [e]) = Classes keys place done.
Proof. intros absent. apply each_ext. intros γ ?. rewrite class_other; congruence. Qed.

Lemma class_added keys place done e a : ~ In (c e) keys -> ~ In (c e) (map c done) ->
  [list_at Int a [e] ∗ Classes keys place done]
  ⊢ Classes (with_last (c e) keys) (update place (c e) a) (done ++ [e]).
Proof.
  intros absent unseen. rewrite with_last_new, <- (classes_unchanged _ _ _ e) by easy.
  eapply entails_trans, each_join. rewrite each_cons, each_nil, update_same.
  rewrite class_same, class_absent by easy. unfold Classes.
  erewrite (each_ext keys); [flatten; finish|].
  intros γ ?. cbv beta. rewrite update_other; congruence.
Qed.

Local Set Default Proof Using "all_edges".

Lemma find_clashes_spec :
  spec (Call "find_clashes" [given_edges; given_colors]) (Edges ∗ Colors)
    (fun r => ∃ b found,
      ⌜r = ListAt b⌝ ∗ list_at clash_value b found ∗ ⌜found = [] <-> proper G c⌝).
Proof.
  assert (positions : seq 0 (length (edges G) - 0) = edges G)
    by now rewrite all_edges, seq_length, Nat.sub_0_r.
  assert (zipped := zip_same Int (fun e => maybe_int (c e)) (edges G)).
  enter. run; rewrite positions; [easy|]. name_dict classes.
  exchange (no_classes classes). rewrite map_map, zipped.
  for_ (fun e => pair_value (Int e) (maybe_int (c e))) (edges G)
    (fun done (_ : unit) => ∃ keys place,
       dict_at maybe_int ListAt classes keys place ∗ Classes keys place done ∗
       ⌜forall γ, In γ keys <-> In γ (map c done) /\ γ <> None⌝); [cbn; tauto|..].
  - intros done e todo _ keys place listed. learn (dict_keys_distinct maybe_int ListAt).
    intros no_repeat. rewrite map_app. pose proof (listed (c e)) as known.
    run. branch; [intros uncolored|intros [δ color]; run; branch; intros seen].
    + run; [now rewrite positions, ?map_map..|].
      rewrite <- (classes_unchanged _ _ _ e) by tauto. finish.
      intros γ. rewrite listed, in_app_iff. cbn. intuition congruence.
    + unfold Classes at 1. exchange (each_out (c e) keys).
      run; [now rewrite positions, ?map_map..|]. exchange (class_extended keys place done e).
      finish.
      intros γ. rewrite listed, in_app_iff. cbn. intuition congruence.
    + run; [now rewrite positions, ?map_map..|].
      exchange (class_added keys place done e); [intuition congruence|]. finish.
      intros γ. rewrite in_with_last, listed, in_app_iff. cbn. intuition congruence.
  - intros keys place listed. learn (dict_keys_distinct maybe_int ListAt). intros no_repeat.
    run. focus (list_at clash_value a_list []). rewrite map_map.
    for_ (fun γ => ListAt (place γ)) keys (fun done (_ : unit) => ∃ found,
      list_at clash_value a_list found ∗
      ⌜found = [] <-> forall γ, In γ done -> matching G (class c γ (edges G))⌝); [easy|..].
    + intros done γ todo there%current_member found so_far. unfold Classes at 1.
      exchange (each_out γ keys). run. call clashes_among_spec; [apply incl_filter|].
      intros b more exact. run; [now rewrite map_map|].
      exchange (each_back γ keys _ _ no_repeat there
                  (fun δ _ _ => eq_refl (list_at Int (place δ) (class c δ (edges G))))).
                  fold (Classes keys place (edges G)). finish.
      split; [intros [? ?]%app_eq_nil; one_more; [now apply so_far|now apply exact]|].
      intros all. rewrite (proj2 so_far), (proj2 exact); auto with datatypes.
    + intros found exact. run. finish. rewrite exact, proper_iff. setoid_rewrite listed. split.
      * intros all γ. destruct (member_spec (Some γ) (map c (edges G))); [now apply all|].
        now rewrite class_absent.
      * now intros all [γ|] [].
Qed.

Lemma is_proper_spec :
  spec (Call "is_proper" [given_edges; given_colors]) (Edges ∗ Colors)
    (fun r => ⌜says_whether (proper G c) r⌝).
Proof.
  enter. run. call find_clashes_spec. intros b found exact. run. finish. apply says_by.
  now rewrite Nat.eqb_eq, length_zero_iff_nil.
Qed.

End Criteria.
