(** * Runs, their time, and claims about their calls

    Trusted. [Model.v] is generated from the Python in [reference/]. *)

From EdgeColor Require Import Model.
From EdgeColor.Statements Require Export Reading.

Definition run_object (input : list (nat * nat)) : value :=
  Object "Run" (Some 3%positive)
    [("choose", Chooser); ("colors", ListAt 1%positive); ("draw", Drawer);
     ("ends", Tuple (map (fun e => pair_value (Int (fst e)) (Int (snd e))) input));
     ("steps", CellAt 2%positive)].

Definition start_from (c : coloring) : state :=
  initial_state [Items (map (fun γ => match γ with Some n => Int n | None => Nothing end) c);
                 Holds (Int 0); Holds Nothing].

(** What [edgecolor.color] and [edgecolor.extend] run. *)
Inductive entry_point (input : list (nat * nat)) : program value -> coloring -> Prop :=
| on_multigraph :
    multigraph (whole_graph input) ->
    entry_point input (Call "greedy_euler_color" [run_object input]) (blank input)
| on_simple_graph algorithm :
    In algorithm ["euler_color"; "random_euler_color"; "vizing_color"] ->
    simple_graph (whole_graph input) ->
    entry_point input (Call algorithm [run_object input]) (blank input)
| on_partial_coloring procedure (c : coloring) :
    In procedure ["color_one"; "random_color_one"; "color_many"] ->
    let G := whole_graph input in
    simple_graph G -> length c = length input -> proper_within G c (palette G) -> 0 < ell G c ->
    entry_point input (Call "apply_to_whole_graph" [run_object input; Function procedure []]) c.

(** ** Time

    The semantics counts [work], whatever the program says of itself. The program counts
    [run.steps], which the monitor checks in real runs. Each running time bounds both. *)

Definition work_in (steps : nat) : nat := 100 * (steps + 1).

Definition at_most_between (first last : moment) (steps : nat) : Prop :=
  steps_at last <= steps_at first + steps /\ work last <= work first + work_in steps.

(** On this graph, however the choices and the draws fall, the algorithm ends with no exception and
    no failed [assert]. It leaves an edge coloring by 1..colors, within the time. *)
Definition colors_within (algorithm : name) (input : list (nat * nat)) (colors steps : nat)
    : Prop :=
  let start := start_from (blank input) in
  every_run model (Call algorithm [run_object input]) start (fun _ final =>
    edge_coloring (whole_graph input) (colors_at (now final)) colors /\
    at_most_between (now start) (now final) steps).

(** ** Contracts *)

(** A claim about one call of any of these functions. *)
Record contract := on { functions_meant : list name; claim : call -> Prop }.

(** Every run from every entry point ends, and the claim is true of each such call in it. *)
Definition always (C : contract) : Prop :=
  forall input p c, entry_point input p c ->
    every_run model p (start_from c) (fun _ final =>
      forall k, In k (calls final) -> In (callee k) (functions_meant C) -> claim C k).

(** That would be true of a function that nothing calls. So each must be called in some run. *)
Definition exercised (C : contract) : Prop :=
  forall f, In f (functions_meant C) -> exists input p c choose fuel returned final,
    entry_point input p c /\ execute model choose fuel p (start_from c) = Some (returned, final) /\
    In f (map callee (calls final)).

Definition argument (k : call) (i : nat) : value := nth i (arguments k) Nothing.
Definition old_colors (k : call) : coloring := colors_at (before k).
Definition new_colors (k : call) : coloring := colors_at (after k).
Definition takes_at_most (k : call) : nat -> Prop := at_most_between (before k) (after k).
Definition during (k : call) : list milestone :=
  firstn (length (milestones (after k)) - length (milestones (before k))) (milestones (after k)).
