(** * The checkers that a verdict rests on

    Trusted. [CheckersModel.v] is generated from [criteria.py], [certificates/bounds.py],
    [certificates/propagation.py] and [definitions/]. The last is the subject of [Deciders.v].
    Here a color may be any number, and only how many different ones there are matters.

    The Python also takes vertices and colors that the model lacks. [criteria.py] takes any hashable
    values, but only hashes them and compares them for equality, so numbering them changes no
    answer. The certificates' checkers take negative vertices, but only compare them with each
    other, so adding a constant to all changes no answer. They refuse a negative position, hint, cap
    or k before they use one, and [verify] refuses a negative bound. The tests check these remarks;
    they are not proved. *)

From EdgeColor.Python Require Export Operations.
From EdgeColor.Statements Require Export Definitions.
From EdgeColor Require CheckersModel.

Definition edge_item (e : nat * nat) : value := pair_value (Int (fst e)) (Int (snd e)).
Definition color_item (γ : option nat) : value :=
  match γ with Some n => Int n | None => Nothing end.
Definition numbers_item (ns : list nat) : value := Tuple (map Int ns).

(** The program ends with no exception, and [P] holds of what it returns. *)
Definition returns (p : program value) (P : value -> Prop) : Prop :=
  every_run CheckersModel.model p (initial_state []) (fun returned _ => P returned).

(** The call is given the edges and a second sequence, each as a list or as a tuple. It ends with
    no exception, and [P] holds of what it returns. *)
Definition answers (input : list (nat * nat)) (second : list value)
    (the_call : value -> value -> program value) (P : value -> Prop) : Prop :=
  let first := map edge_item input in
  forall x y, In x [ListAt 1%positive; Tuple first] -> In y [ListAt 2%positive; Tuple second] ->
    every_run CheckersModel.model (the_call x y) (initial_state [Items first; Items second])
      (fun returned _ => P returned).

Definition says_whether (fact : Prop) (returned : value) : Prop :=
  exists b, returned = Bool b /\ (b = true <-> fact).

(** [verify] passes a coloring only if [is_proper], [is_complete], [is_within] and, given a cap,
    [keeps_cap] all return [True], and it reports [count_colors]. Each is exactly right, on any
    edges and any list of colors. *)
Definition criteria_are_exact : Prop :=
  forall input (c : coloring) bound, let G := whole_graph input in
    length c = length input ->
    let on_coloring := answers input (map color_item c) in
    on_coloring (fun edges colors => Call "is_proper" [edges; colors])
      (says_whether (proper G c)) /\
    on_coloring (fun _ colors => Call "is_complete" [colors]) (says_whether (uncolored G c = [])) /\
    on_coloring (fun _ colors => Call "is_within" [colors; Int bound])
      (says_whether (colors_used G c <= bound)) /\
    on_coloring (fun _ colors => Call "keeps_cap" [colors; Int bound])
      (says_whether (at_most_per_color G c bound)) /\
    on_coloring (fun _ colors => Call "count_colors" [colors]) (eq (Int (colors_used G c))).

(** The checker of a certificate returns [None], or a number of colors that the graph needs. This is
    so for any edges and any certificate, well formed or not. *)
Definition lower_bound_or_none (input : list (nat * nat)) (returned : value) : Prop :=
  returned = Nothing \/ exists n, returned = Int n /\ needs_colors (whole_graph input) n.

(** A degree certificate names a vertex. *)
Definition degree_bound_is_sound : Prop :=
  forall input v,
    answers input [] (fun edges _ => Call "degree_bound" [edges; Int v])
      (lower_bound_or_none input).

(** An odd-set certificate lists vertices that hold too many edges for fewer colors to cover. *)
Definition odd_set_bound_is_sound : Prop :=
  forall input vs,
    answers input (map Int vs) (fun edges vertices => Call "odd_set_bound" [edges; vertices])
      (lower_bound_or_none input).

(** An edge-order certificate lists edges, in an order in which every way to color them with k
    colors gets stuck. The checker may give up at any limit on its work. *)
Definition edge_order_bound_is_sound : Prop :=
  forall input k positions limit,
    answers input (map Int positions)
      (fun edges order => Call "edge_order_bound" [edges; Int k; order; Int limit])
      (lower_bound_or_none input).

(** A refutation derives the empty clause from the rules of coloring with k colors. Its checker
    returns the first flaw, or [None]. The theorem needs no meaning for a literal: it holds of any
    lists of numbers, and so however the stored literals are turned into those. *)
Definition step_item (step : list nat * list nat) : value :=
  pair_value (numbers_item (fst step)) (numbers_item (snd step)).

Definition refutation_is_sound : Prop :=
  forall input k pinned premises steps,
    returns
      (Call "refutation_flaw" [Tuple (map edge_item input); Int k; numbers_item pinned;
                               Tuple (map numbers_item premises); Tuple (map step_item steps)])
      (fun returned => returned = Nothing -> needs_colors (whole_graph input) (k + 1)).

(** A per-color certificate bounds only the colorings that keep the cap. *)
Definition per_color_bound_is_sound : Prop :=
  forall input cap, let G := whole_graph input in
    answers input [] (fun edges _ => Call "per_color_bound" [edges; Int cap]) (fun returned =>
      returned = Nothing \/ exists n, returned = Int n /\
        forall c, uncolored G c = [] -> at_most_per_color G c cap -> n <= colors_used G c).

Definition checkers_are_right : Prop :=
  criteria_are_exact /\ degree_bound_is_sound /\ odd_set_bound_is_sound /\
  edge_order_bound_is_sound /\ refutation_is_sound /\ per_color_bound_is_sound.
