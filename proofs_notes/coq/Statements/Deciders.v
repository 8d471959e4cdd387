(** * The checkers of the paper's definitions

    Trusted. Each function of [definitions/] here accepts exactly what its definition does: on any
    simple graph, any proper partial coloring by 1..d+1, and any fans or paths that are claimed,
    well formed or not. The public checker calls it, and raises if it returns a [Flaw].

    Sequences are given as tuples. The Python also takes lists, and a set for the leaves of a u-fan,
    but only reads them. It takes negative vertices, but only hashes and compares them. The tests
    check these remarks; they are not proved. *)

From EdgeColor.Statements Require Export Checkers.

(** ** What a decider is given *)

(** What [ColoredGraph(edges, colors)] runs once it has counted the degrees. It raises if [enter]
    returns a flaw. *)
Definition indexing (G : graph) (c : coloring) : program (value * value) :=
  colors <- new_dict (map (fun e => pair_value (Int e) (color_item (c e))) (edges G)) ;;
  graph <- Call "IndexedColoring"
    [Tuple (map edge_item (ends G)); numbers_item (vertices G); colors; Int (palette G)] ;;
  flaw <- Call "IndexedColoring.enter" [graph; colors] ;;
  Return (graph, flaw).

Definition fan_item (F : fan) : value :=
  let α := ("alpha", Int (fan_alpha F)) in
  let star := [("center", Int (center F)); ("leaves", Tuple (map Int (leaves F)))] in
  if is_u_fan F then Object "UFan" None (α :: star)
  else Object "CFan" None (α :: ("beta", color_item (fan_beta F)) :: star).

Definition fans_item (fans : list fan) : value := Tuple (map fan_item fans).

Definition path_item (α β : nat) (P : list nat) : value :=
  Object "AlternatingPath" None
    [("alpha", Int α); ("beta", Int β); ("vertices", Tuple (map Int P))].

Definition damage_item (w β : nat) : value :=
  Object "Damage" None [("beta", Int β); ("vertex", Int w)].

Definition edge_between (G : graph) (u v : nat) : option nat :=
  find (fun e => other_end G e u =? v) (edges_at G u).

(** A claimed fan names no edges, so its spokes are taken to be the edges to its leaves. If a leaf
    is no neighbor of the center, then no choice of a spoke would make it [star_shaped]. *)
Definition has_its_spokes (G : graph) (F : fan) : Prop :=
  spokes F =
  map (fun x => match edge_between G (center F) x with Some e => e | None => 0 end) (leaves F).

(** ** What it answers *)

Definition no_flaw_iff (fact : Prop) (returned : value) : Prop :=
  is_instance returned "Flaw" = false <-> fact.

(** The decider is given the colored graph, and then these arguments. *)
Definition accepts_exactly G c (decider : name) (given : list value) (fact : Prop) : Prop :=
  simple_graph G -> proper_within G c (palette G) ->
  returns ('(graph, _) <- indexing G c ;; Call decider (graph :: given)) (no_flaw_iff fact).

(** [ColoredGraph] itself takes exactly the proper partial colorings. *)
Definition partial_colorings_are_decided : Prop :=
  forall G c, multigraph G ->
    returns ('(_, flaw) <- indexing G c ;; Return flaw)
      (no_flaw_iff (proper_within G c (palette G))).

(** Definitions 5, 6 and 11. *)
Definition fans_are_decided : Prop :=
  forall G c F, has_its_spokes G F ->
    if is_u_fan F then accepts_exactly G c "u_fan_flaw" [fan_item F] (u_fan G c F)
    else accepts_exactly G c "c_fan_flaw" [fan_item F] (c_fan G c F) /\
         accepts_exactly G c "primed_c_fan_flaw" [fan_item F] (primed_c_fan G c F).

(** Definition 12, which is also Precondition 1; and the same with a damaged vertex. *)
Definition collections_are_decided : Prop :=
  forall G c α fans, Forall (has_its_spokes G) fans ->
    accepts_exactly G c "collection_flaw" [Int α; fans_item fans; Nothing]
      (alpha_collection G c α fans) /\
    forall w β, accepts_exactly G c "collection_flaw" [Int α; fans_item fans; damage_item w β]
      (collection_but_for G c w β α fans).

(** §6 speaks of αβ-paths for any two colors, which may be the same. *)
Definition paths_are_decided : Prop :=
  forall G c α β P, accepts_exactly G c "maximal_path_edges" [path_item α β P]
    (is_color G α /\ is_color G β /\ maximal_path G c α β P).

Definition precondition_2_is_decided : Prop :=
  forall G c α β fans flipped,
    accepts_exactly G c "precondition_2_flaw" [Int α; Int β; fans_item fans; numbers_item flipped]
      (forall v, In v flipped -> disconnected G c α β fans v).

Definition proposition_17_is_decided : Prop :=
  forall G c α β P fans flipped, Forall (has_its_spokes G) fans ->
    accepts_exactly G c "proposition_17_flaw"
      [fans_item fans; path_item α β P; numbers_item flipped]
      (is_color G α /\ is_color G β /\ maximal_path G c α β P /\ incl flipped P /\
       exists z, In z (path_ends P) /\ collection_but_for G c z β α fans).

(** Lemma 19 is this, of the vertices of all the paths. *)
Definition repeats_are_decided : Prop :=
  forall rule vs, returns (Call "repeat_flaw" [rule; numbers_item vs]) (no_flaw_iff (NoDup vs)).

Definition deciders_are_exact : Prop :=
  partial_colorings_are_decided /\ fans_are_decided /\ collections_are_decided /\
  paths_are_decided /\ precondition_2_is_decided /\ proposition_17_is_decided /\
  repeats_are_decided.
