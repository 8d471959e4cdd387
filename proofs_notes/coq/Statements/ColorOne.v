(** * Color-One (§6 to §8)

    Trusted. *)

From EdgeColor.Statements Require Export Runs.

(** The coloring of the subgraph under repair is proper after every mutation of a Repair. The
    template's renamings of colors are covered by [prune_bounds] and by Theorems 1 and 2. *)
Definition mutations_are_proper :=
  on ["Coloring.color"; "Coloring.shift"; "Coloring.flip_path_from"] (fun k =>
    let G := graph_of_coloring (argument k 0) in proper_within G (new_colors k) (palette G)).

(** A growing fan is a c-fan after every round. *)
Definition definition_5 := on ["grow_or_prime"] (fun k =>
  c_fan (graph_of_coloring (argument k 0)) (new_colors k) (fan_at (after k) (argument k 1))).

(** Make-Primed-Fan returns a primed c-fan with the given center, first edge and α, in O(deg(v))
    steps. *)
Definition lemma_7 := on ["make_primed_fan"] (fun k =>
  let G := graph_of_coloring (argument k 0) in let F := fan_at (after k) (result k) in
  primed_c_fan G (new_colors k) F /\ new_colors k = old_colors k /\
  center F = number (argument k 1) /\ spoke F 0 = number (argument k 2) /\
  fan_alpha F = number (argument k 3) /\
  takes_at_most k (degree G (center F) + 1)).

(** Activate-c-Fan colors the first edge of its fan, in O(deg(v) + length(P)) steps. *)
Definition lemma_8 := on ["activate_c_fan"] (fun k =>
  let G := graph_of_coloring (argument k 0) in let F := fan_at (before k) (argument k 1) in
  gains (spoke F 0) (old_colors k) (new_colors k) /\ proper_within G (new_colors k) (palette G) /\
  takes_at_most k (4 * degree G (center F) + 5 * edges_flipped (during k) + 5)).

(** The call opens one fan, whose center is v, and colors an edge at v. The flipped path has fewer
    than n edges. *)
Definition colors_one_edge (k : call) (extra : nat) : Prop :=
  let G := graph_of_coloring (argument k 0) in
  proper_within G (new_colors k) (palette G) /\ edges_flipped (during k) < vertex_count G /\
  exists v e, centers_opened (during k) = [v] /\
    In e (edges_at G v) /\ gains e (old_colors k) (new_colors k) /\
    takes_at_most k (5 * degree G v + 5 * edges_flipped (during k) + 6 + extra).

(** Color-One colors exactly one more edge, in O(deg(v) + length(P)) steps. *)
Definition theorem_9 := on ["color_one"] (fun k => colors_one_edge k 0).

(** So does Random-Color-One, with d+1 more steps for its draw of α. So it takes O(n) in the
    worst case, as Lemma 10 says. [Draws.v] has the expectation. *)
Definition random_color_one_colors_one := on ["random_color_one"] (fun k =>
  colors_one_edge k (palette (graph_of_coloring (argument k 0)))).
