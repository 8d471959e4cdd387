(** * Subgraphs, and how the colorings of two halves combine (§2)

    Two halves share no edge. If each is properly colored and the second's colors are moved past the
    first's, their union is properly colored. The file ends with the count behind Greedy-Color. *)

From EdgeColor.Theory Require Export Graphs.

Record subgraph_of (H G : graph) : Prop := {
  same_ends : ends H = ends G;
  edges_distinct : NoDup (edges H);
  edges_included : incl (edges H) (edges G) }.

Lemma subgraph_refl G : multigraph G -> subgraph_of G G.
Proof. now intros []. Qed.

Lemma subgraph_trans K H G : subgraph_of K H -> subgraph_of H G -> subgraph_of K G.
Proof. intros [] []. split; [congruence|easy|eauto using incl_tran]. Qed.

Section Subgraph.
Context (H G : graph) (inside : subgraph_of H G).
Local Set Default Proof Using "inside".

Lemma subgraph_incidence e v : incident H e v <-> In e (edges H) /\ incident G e v.
Proof.
  rewrite !incident_iff. unfold both_ends, ends_of. rewrite (same_ends _ _ inside).
  pose proof (edges_included _ _ inside e). tauto.
Qed.

Lemma subgraph_multigraph : multigraph G -> multigraph H.
Proof.
  intros [_ loopless]. destruct inside as [input distinct included]. split; [easy|].
  unfold ends_of. rewrite input. intros e there. now apply loopless, included.
Qed.

Lemma subgraph_simple : simple_graph G -> simple_graph H.
Proof.
  intros [loopless single]. split; [now apply subgraph_multigraph|].
  intros v e f [_ at_e]%subgraph_incidence [_ at_f]%subgraph_incidence.
  unfold other_end, ends_of. rewrite (same_ends _ _ inside). now apply single.
Qed.

Lemma subgraph_vertices : length (vertices H) <= vertex_count G.
Proof.
  rewrite <- vertices_le_count. apply NoDup_incl_length; [apply vertices_distinct|].
  now intros v [e [_ ?%incident_vertex]%subgraph_incidence]%in_vertices.
Qed.

End Subgraph.

(** ** The order of the edges does not matter *)

Section Reordered.
Context (G : graph) (es : list nat) (reordered : Permutation (edges G) es).
Local Set Default Proof Using "reordered".

Lemma reordered_subgraph : multigraph G -> subgraph_of (with_edges G es) G.
Proof.
  intros [distinct _]. split; cbn; [easy|now rewrite <- reordered|].
  intros e. now rewrite reordered.
Qed.

Lemma reordered_ell c : ell (with_edges G es) c = ell G c.
Proof. symmetry. now apply filter_permuted. Qed.

Lemma reordered_proper c k : proper_within (with_edges G es) c k -> proper_within G c k.
Proof.
  assert (still_there : forall e v, incident G e v -> incident (with_edges G es) e v).
  { intros e v. now rewrite !incident_iff, reordered. }
  intros [no_clash in_range]. split.
  - intros v e f γ at_e at_f. apply (no_clash v); auto.
  - intros e γ. rewrite reordered. apply in_range.
Qed.

Lemma reordered_outside c c' : same_outside (with_edges G es) c c' -> same_outside G c c'.
Proof. intros [same_length kept]. split; [easy|]. intros e. rewrite reordered. apply kept. Qed.

End Reordered.

(** ** Complete colorings *)

Lemma edge_coloring_iff G (c : coloring) k : edge_coloring G c k <->
  proper G c /\ forall e, In e (edges G) -> exists γ, c e = Some γ /\ 1 <= γ <= k.
Proof.
  split.
  - intros [[no_clash in_range] complete]. split; [easy|]. intros e there.
    destruct (c e) eqn:color; [eauto|]. destruct (in_nil (a := e)).
    rewrite <- complete. now apply in_uncolored.
  - intros [no_clash colored]. split; [split; [easy|]|].
    + intros e γ (δ & -> & ?)%colored. now intros [= <-].
    + apply incl_l_nil. intros e [(γ & ? & _)%colored ?]%in_uncolored. congruence.
Qed.

Lemma none_uncolored G c k : proper_within G c k -> ell G c = 0 -> edge_coloring G c k.
Proof. now intros ? ?%length_zero_iff_nil. Qed.

(** Each edge of [G] takes the new name of its color, and nothing else changes. *)
Definition relabeled (G : graph) (rename : option nat -> option nat) (c c' : coloring) : Prop :=
  same_outside G c c' /\ forall e, In e (edges G) -> c' e = rename (c e).

Lemma relabeled_one_more G done e rename (c c' : coloring) : ~ In e done -> e < length c' ->
  relabeled (with_edges G done) rename c c' ->
  relabeled (with_edges G (done ++ [e])) rename c (set_color c' e (rename (c' e))).
Proof.
  intros new in_range [[same_length kept] renamed]. split; [split|].
  - now rewrite set_color_length.
  - intros f other. cbn in other. rewrite in_app_iff in other. cbn in other.
    rewrite set_color_other, kept; auto.
  - intros f [old|[<-|[]]]%in_app_iff.
    + rewrite set_color_other by congruence. auto.
    + now rewrite set_color_same, kept.
Qed.

Definition all_uncolored (G : graph) (c : coloring) : Prop :=
  length c = length (ends G) /\ forall e, In e (edges G) -> c e = None.

Lemma blank_uncolored input : all_uncolored (whole_graph input) (blank input).
Proof. split; [apply repeat_length|]. intros e _. apply nth_repeat. Qed.

Lemma uncolored_proper G c k : all_uncolored G c -> proper_within G c k.
Proof.
  intros [_ blank]. split; [intros v e f γ ->%incident_edge%blank|intros e γ ->%blank]; easy.
Qed.

Lemma uncolored_subgraph H G c : subgraph_of H G -> all_uncolored G c -> all_uncolored H c.
Proof. intros [? _ ?] [? ?]. split; [congruence|auto]. Qed.

Lemma second_still_uncolored G first second c c' : NoDup (first ++ second) ->
  same_outside (with_edges G first) c c' ->
  all_uncolored (with_edges G second) c -> all_uncolored (with_edges G second) c'.
Proof.
  intros (_ & _ & apart)%NoDup_app [? kept] [? blank]. split; [congruence|].
  intros e there. rewrite kept; [auto|]. now intros ?%apart.
Qed.

(** The base case. *)
Lemma matching_colored G (c : coloring) k : max_degree G <= 1 -> (1 <= edge_count G -> 1 <= k) ->
  (forall e, In e (edges G) -> c e = Some 1) -> edge_coloring G c k.
Proof.
  intros matching enough colored. apply edge_coloring_iff. split.
  - intros v e f γ at_e at_f _ _. apply max_degree_le with (v := v) in matching.
    unfold degree in matching. destruct (edges_at G v) as [|? [|]]; cbn in *; lia.
  - intros e there. exists 1. repeat split; auto. apply enough.
    unfold edge_count. destruct (edges G); cbn; [easy|lia].
Qed.

(** The first half is colored, then the second, and its colors are moved past the first's. *)
Lemma halves_combine G first second j k rename (c1 c2 c3 : coloring) : NoDup (first ++ second) ->
  edge_coloring (with_edges G first) c1 j -> same_outside (with_edges G second) c1 c2 ->
  edge_coloring (with_edges G second) c2 k -> relabeled (with_edges G second) rename c2 c3 ->
  (forall γ, 1 <= γ <= k -> rename (Some γ) = Some (γ + j)) ->
  edge_coloring (with_edges G (first ++ second)) c3 (j + k).
Proof.
  intros (_ & _ & apart)%NoDup_app [proper1 colored1]%edge_coloring_iff [_ kept2]
    [proper2 colored2]%edge_coloring_iff [[_ kept3] renamed] moved.
  assert (color : forall e, In e (first ++ second) -> exists γ, c3 e = Some γ /\
    (In e first /\ c1 e = Some γ /\ 1 <= γ <= j \/
     In e second /\ c2 e = Some (γ - j) /\ j < γ <= j + k)).
  { intros e [there|there]%in_app_iff.
    - destruct (colored1 e there) as (γ & ? & ?). exists γ. rewrite kept3, kept2; auto.
    - destruct (colored2 e there) as (γ & old & ?). exists (γ + j).
      rewrite renamed, old, moved, Nat.add_sub by easy. split; [easy|right].
      repeat split; auto; lia. }
  apply edge_coloring_iff. split.
  - intros v e f γ [(δ & -> & of_e)%color ?]%incident_iff [(ε & -> & of_f)%color ?]%incident_iff
      [= ->] [= ->].
    destruct of_e as [(? & ? & ?)|(? & ? & ?)], of_f as [(? & ? & ?)|(? & ? & ?)]; try lia;
      [apply (proper1 v e f γ)|apply (proper2 v e f (γ - j))]; auto; now apply incident_iff.
  - intros e (γ & ? & ?)%color. exists γ. split; [easy|lia].
Qed.

(** ** Greedy-Color (§3) *)

(** The other edges at the two ends have at most 2d−2 colors. *)
Lemma free_color G (c : coloring) e u v :
  multigraph G -> incident G e u -> incident G e v -> c e = None ->
  filter (fun γ => negb (member (Some γ) (map c (edges_at G u) ++ map c (edges_at G v))))
    (seq 1 (2 * max_degree G - 1)) <> [].
Proof.
  intros loopless at_u at_v blank none_free.
  assert (others : forall x, incident G e x -> length (without e (edges_at G x)) < max_degree G).
  { intros x at_x. unfold lt. rewrite <- length_without by auto using edges_at_distinct.
    apply degree_le_max. }
  assert (all_taken : incl (map Some (seq 1 (2 * max_degree G - 1)))
                           (map c (without e (edges_at G u) ++ without e (edges_at G v)))).
  { intros ? (γ & <- & in_range)%in_map_iff.
    destruct (member (Some γ) (map c (edges_at G u) ++ map c (edges_at G v))) eqn:taken.
    - rewrite member_true, <- map_app, in_map_iff in taken. destruct taken as (f & color & there).
      apply in_map_iff. exists f. rewrite in_app_iff, !in_without in *.
      assert (f <> e) by congruence. tauto.
    - destruct (in_nil (a := γ)). rewrite <- none_free. apply filter_In. now rewrite taken. }
  apply NoDup_incl_length in all_taken; [|apply distinct_somes, seq_NoDup].
  rewrite !map_length, seq_length, app_length in all_taken. apply others in at_u, at_v. lia.
Qed.
