(** * [bounds.py]: the degree, odd-set and per-color certificates *)

From EdgeColor.Proofs.Checkers Require Export Setting.

Lemma degree_bound_spec G given v :
  spec (Call "degree_bound" [given; Int v])
    (sequence (edge_value G) given (edges G)) (fun r => ⌜r = Int (degree G v)⌝).
Proof.
  enter. run. set (at_v e := (v =? fst (ends_of G e)) || (v =? snd (ends_of G e))).
  for_ (edge_value G) (edges G) (fun done count => ⌜count = Int (length (filter at_v done))⌝);
    [easy|..].
  - intros done e todo _. rewrite count_one_more. unfold at_v. rewrite !(Nat.eqb_sym v). run.
    destruct (_ =? v); run; [now finish|]. destruct (_ =? v); run; finish; cbn; auto.
  - run. now finish.
Qed.

Lemma odd_set_bound_spec G given_edges given_vertices vs : NoDup (edges G) ->
  spec (Call "odd_set_bound" [given_edges; given_vertices])
    (sequence (edge_value G) given_edges (edges G) ∗ sequence Int given_vertices vs)
    (fun r => ⌜r = Nothing \/ exists n, r = Int n /\ needs_colors G n⌝).
Proof.
  intros no_repeat. enter. run_sizing Int. destruct (_ =? length vs); run; [|finish; auto].
  branch; intros size; run; [finish; auto|].
  assert (positive : 1 <= length vs / 2) by now apply Nat.div_le_lower_bound.
  for_ (edge_value G) (edges G)
    (fun done count => ⌜count = Int (length (filter (lies_in G vs) done))⌝); [easy|..].
  - intros done e todo _. rewrite count_one_more. set (so_far := length (filter _ done)).
    unfold lies_in. run.
    repeat (destruct (_ =? _) || destruct (member _ vs); run); finish; cbn; auto.
  - run; [lia..|]. finish. eauto using needs_odd_set.
Qed.

Lemma per_color_bound_spec G given cap : NoDup (edges G) ->
  spec (Call "per_color_bound" [given; Int cap]) (sequence (edge_value G) given (edges G))
    (fun r => ⌜r = Nothing \/ exists n, r = Int n /\
       forall c, uncolored G c = [] -> at_most_per_color G c cap -> n <= colors_used G c⌝).
Proof.
  intros no_repeat. enter. run. branch; intros positive; run; [finish; auto|lia|].
  finish. eauto using needs_under_cap.
Qed.
