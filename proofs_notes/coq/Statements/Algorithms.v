(** * The algorithms and their template (§2 to §5)

    Trusted. *)

From EdgeColor Require Import Model.
From EdgeColor.Statements Require Export Runs.

(** Greedy-Euler-Color colors a multigraph with 2d−1 colors in O(m log d) steps. *)
Definition theorem_1 : Prop :=
  forall input, let G := whole_graph input in multigraph G ->
    colors_within "greedy_euler_color" input (2 * max_degree G - 1)
      (26 * edge_count G * (Nat.log2_up (max_degree G) + 3) + 2).

(** Euler-Color colors a simple graph with d+1 colors in O(m√n) steps. *)
Definition theorem_2 : Prop :=
  forall input, let G := whole_graph input in simple_graph G ->
    colors_within "euler_color" input (palette G)
      (64 * 100 * edge_count G * (Nat.sqrt (vertex_count G) + 1) + 3).

(** The loop over Color-One does so in O(mn) steps. *)
Definition vizing : Prop :=
  forall input, let G := whole_graph input in simple_graph G ->
    colors_within "vizing_color" input (palette G)
      (10 * edge_count G * vertex_count G + 26 * edge_count G + 3).

(** Random-Euler-Color does so whatever it draws. [Draws.v] has its time. *)
Definition random_euler : Prop :=
  forall input, let G := whole_graph input in simple_graph G ->
    every_run model (Call "random_euler_color" [run_object input]) (start_from (blank input))
      (fun _ final => edge_coloring G (colors_at (now final)) (palette G)).

(** ** The template, with the corrected bounds *)

(** The halves split the edges evenly, and have at most ⌊deg(v)/2⌋+1 edges at each vertex. *)
Definition partition_bounds := on ["partition"] (fun k =>
  let G := graph_of_subgraph (argument k 0) in
  let half i := {| ends := ends G; edges := numbers (part_of (result k) i) |} in
  (forall e, In e (edges G) <-> In e (edges (half 0) ++ edges (half 1))) /\
  edge_count (half 0) = (edge_count G + 1) / 2 /\ edge_count (half 1) = edge_count G / 2 /\
  (forall i v, i < 2 -> degree (half i) v <= degree G v / 2 + 1) /\
  takes_at_most k (4 * edge_count G)).

(** The halves' colors combine to a proper coloring. Prune cuts it to the #c colors available, and
    uncolors at most 3m/(#c+3) edges. Here #c is whatever Prune is given as its last argument. *)
Definition prune_bounds := on ["prune"] (fun k =>
  let G := graph_in (argument k 0) (argument k 1) in let available := number (argument k 3) in
  edge_coloring G (old_colors k) (number (argument k 2)) /\
  proper_within G (new_colors k) available /\
  ell G (new_colors k) * (available + 3) <= 3 * edge_count G /\
  takes_at_most k (8 * edge_count G)).

(** Greedy-Color keeps the coloring proper and within 2d−1, and colors its edge in O(d) steps. *)
Definition greedy_color_is_proper := on ["greedy_color"] (fun k =>
  let G := graph_of_subgraph (argument k 0) in
  proper_within G (new_colors k) (2 * max_degree G - 1) /\
  new_colors k (number (argument k 1)) <> None /\
  takes_at_most k (4 * max_degree G - 1)).
