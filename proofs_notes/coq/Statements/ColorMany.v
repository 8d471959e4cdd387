(** * Color-Many (§9)

    Trusted. *)

From EdgeColor.Statements Require Export Runs.

(** Step 1 returns α and I_α, which has at least 2ℓ/(d+1) members, in O(m) steps. *)
Definition lemma_14 := on ["choose_alpha"] (fun k =>
  let G := graph_of_coloring (argument k 0) in let c := new_colors k in
  let α := number (part_of (result k) 0) in
  let I := numbers (held (after k) (part_of (result k) 1)) in
  1 <= α <= palette G /\ NoDup I /\
  (forall v, In v I <-> missing G c v α /\ exists e, In e (edges_at G v) /\ c e = None) /\
  2 * ell G c <= palette G * length I /\
  takes_at_most k (5 * edge_count G)).

(** The fans are an α-collection after each vertex of I_α has had its turn. *)
Definition definition_12 := on ["make_collection_fan"] (fun k =>
  let C := argument k 0 in
  alpha_collection (graph_of_collection C) (new_colors k) (number (field C "alpha"))
    (fans_at (after k) C)).

(** Build-Collection returns an α-collection in O(m) steps. *)
Definition lemma_15 := on ["build_collection"] (fun k =>
  let G := graph_of_coloring (argument k 0) in
  alpha_collection G (new_colors k) (number (argument k 1)) (fans_at (after k) (result k)) /\
  takes_at_most k (30 * edge_count G)).

(** Each vertex of I_α becomes an anchor, or is one of at most three that are spent on an edge. *)
Definition lemma_16 := on ["build_collection"] (fun k =>
  let G := graph_of_coloring (argument k 0) in
  length (parts (held (before k) (argument k 2))) + 3 * ell G (new_colors k)
  <= anchors (fans_at (after k) (result k)) + 3 * ell G (old_colors k)).

(** Each time that Disconnect-Vertex tests its loop, the [GrowingPath] holds a maximal αβ-path P.
    P has the vertices that the activation flipped, and only one of its ends may be the damaged
    vertex of a fan. *)
Definition proposition_17 := on ["GrowingPath.ends_in"] (fun k =>
  let path := argument k 0 in let C := argument k 1 in let m := after k in
  let G := graph_of_collection C in let α := number (field C "alpha") in
  exists P,
    maximal_path G (new_colors k) α (stage_color (milestones m)) P /\
    path_ends P = numbers (held m (field path "ends")) /\
    (forall v, In v P <-> In v (numbers (held m (field path "vertices")))) /\
    incl (last_activation (milestones m)) P /\
    exists z, In z (path_ends P) /\
      collection_but_for G (new_colors k) z (stage_color (milestones m)) α (fans_at m C)).

(** The fans are an α-collection before each iteration, and so before each activation. *)
Definition lemma_18 := on ["activate_collection"; "activate_next_fan"; "activate_u_fan"] (fun k =>
  let C := argument k 0 in
  alpha_collection (graph_of_collection C) (old_colors k) (number (field C "alpha"))
    (fans_at (before k) C)).

(** Every activation is followed by Disconnect-Vertex, and that leaves an α-collection… *)
Definition precondition_1 := on ["disconnect_vertex"] (fun k =>
  let C := argument k 0 in
  alpha_collection (graph_of_collection C) (new_colors k) (number (field C "alpha"))
    (fans_at (after k) C)).

(** …in which every vertex that was flipped in this stage is disconnected. *)
Definition precondition_2 := on ["disconnect_vertex"] (fun k =>
  let C := argument k 0 in
  forall v, In v (flipped_vertices (this_stage (milestones (after k)))) ->
    disconnected (graph_of_collection C) (new_colors k)
      (number (field C "alpha")) (number (argument k 2)) (fans_at (after k) C) v).

(** The paths of one stage share no vertex. *)
Definition lemma_19 := on ["disconnect_vertex"] (fun k =>
  NoDup (path_vertices (this_stage (milestones (after k))))).

(** Disconnect-Vertex takes O(length(P)) steps. Corrected: it also pays for each vertex that leaves
    the collection, and for the search of a new queue for each u-fan of Case 3. *)
Definition lemma_20 := on ["disconnect_vertex"] (fun k =>
  let C := argument k 0 in
  takes_at_most k
    (8 * length (path_vertices (during k)) + 1
     + (length (covered (fans_at (before k) C)) - length (covered (fans_at (after k) C)))
     + degrees_extended (graph_of_collection C) (during k))).

(** Activate-Collection takes O(m) steps. *)
Definition lemma_21 := on ["activate_collection"] (fun k =>
  takes_at_most k (130 * edge_count (graph_of_collection (argument k 0)))).

(** It leaves no fan. *)
Definition lemma_22 := on ["activate_collection"] (fun k => fans_at (after k) (argument k 0) = []).

(** Each of its iterations lowers ℓ by some r ≥ 1, and at most r+6 anchors leave the collection. *)
Definition lemma_23 := on ["activate_next_fan"] (fun k =>
  let C := argument k 0 in let G := graph_of_collection C in
  let r := ell G (old_colors k) - ell G (new_colors k) in
  1 <= r /\ anchors (fans_at (before k) C) <= anchors (fans_at (after k) C) + (r + 6)).

(** So it colors an edge for every seven anchors. *)
Definition corollary_24 := on ["activate_collection"] (fun k =>
  let C := argument k 0 in let G := graph_of_collection C in
  anchors (fans_at (before k) C) + 7 * ell G (new_colors k) <= 7 * ell G (old_colors k)).

(** Color-Many lowers ℓ by at least 2ℓ/(7(d+1)), in O(m) steps. *)
Definition theorem_25 := on ["color_many"] (fun k =>
  let G := graph_of_coloring (argument k 0) in
  proper_within G (new_colors k) (palette G) /\
  2 * ell G (old_colors k) <= 7 * palette G * (ell G (old_colors k) - ell G (new_colors k)) /\
  takes_at_most k (165 * edge_count G)).
