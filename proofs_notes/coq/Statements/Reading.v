(** * Reading the program's state

    Trusted. The tests compare what these functions read with the objects of a run of the Python. *)

From EdgeColor.Python Require Export Operations.
From EdgeColor.Statements Require Export Definitions.

Definition number (v : value) : nat := match v with Int n => n | _ => 0 end.
Definition maybe_number (v : value) : option nat := match v with Int n => Some n | _ => None end.
Definition parts (v : value) : list value := match v with Tuple vs => vs | _ => [] end.
Definition part_of (v : value) (i : nat) : value := nth i (parts v) Nothing.
Definition numbers (v : value) : list nat := map number (parts v).

Definition field (v : value) (f : name) : value :=
  match v with
  | Object _ _ fields => match named f fields with Some held => held | None => Nothing end
  | _ => Nothing
  end.

(** What a cell, a list or a set holds at the moment [m]. *)
Definition held (m : moment) (v : value) : value :=
  match v with
  | CellAt a | ListAt a | SetAt a =>
      match content_at m a with Some (Holds v) => v | Some (Items vs) => Tuple vs | _ => Nothing end
  | _ => v
  end.

Definition held_entries (m : moment) (v : value) : entries :=
  match v with
  | DictAt a => match content_at m a with Some (Entries es) => es | _ => [] end
  | _ => []
  end.

(** [run.colors] and [run.steps]. *)
Definition colors_at (m : moment) : coloring :=
  map maybe_number (parts (held m (ListAt 1%positive))).
Definition steps_at (m : moment) : nat := number (held m (CellAt 2%positive)).

Definition graph_in (run edges : value) : graph :=
  {| ends := map (fun e => (number (part_of e 0), number (part_of e 1))) (parts (field run "ends"));
     edges := numbers edges |}.

Definition graph_of_subgraph (v : value) : graph := graph_in (field v "run") (field v "edges").
Definition graph_of_coloring (v : value) : graph := graph_of_subgraph (field v "graph").
Definition graph_of_collection (v : value) : graph := graph_of_coloring (field v "coloring").

(** A [CFan] or a [UFan]. *)
Definition fan_at (m : moment) (v : value) : fan :=
  let u := is_instance v "UFan" in
  let xs := numbers (held m (if u then field (field v "leaves") "_items" else field v "leaves")) in
  let edge_to x :=
    match under (Int x) (held_entries m (field v "edge_to")) with
    | Some e => number e
    | None => 0
    end in
  {| is_u_fan := u;
     fan_alpha := number (field v "alpha");
     fan_beta := maybe_number (held m (field v "beta"));
     center := number (field v "center");
     leaves := xs;
     spokes := if u then map edge_to xs else numbers (held m (field v "edges")) |}.

(** The fans of a [Collection]: each is entered under its center. *)
Definition fans_at (m : moment) (collection : value) : list fan :=
  map (fun entry => fan_at m (snd entry))
    (filter (fun entry => number (fst entry) =? number (field (snd entry) "center"))
       (held_entries m (field collection "fan_of"))).

(** The events that the statements speak of, the latest first. Their centers and paths are those
    that the program reports. *)
Variant milestone :=
| FanOpened (v : nat) | StageBegun (β : nat) | FanPicked (v : nat)
| Flipped (path : list nat) | PathFound (path : list nat) | PathExtended (from_an_end : list nat).

Definition milestone_of (e : event) : list milestone :=
  let is := same_name (fst e) in let given i := nth i (snd e) Nothing in
  if is "OpenFan" then [FanOpened (number (given 1))]
  else if is "Stage" then [StageBegun (number (given 0))]
  else if is "PickFan" then [FanPicked (number (given 0))]
  else if is "Flip" then [Flipped (numbers (given 2))]
  else if is "FindPath" then [PathFound (numbers (given 0))]
  else if is "ExtendPath" then [PathExtended (numbers (given 0))]
  else [].

Definition milestones (m : moment) : list milestone := flat_map milestone_of (events m).

Definition centers_opened : list milestone -> list nat :=
  flat_map (fun m => match m with FanOpened v => [v] | _ => [] end).

Fixpoint stage_color (ms : list milestone) : nat :=
  match ms with StageBegun β :: _ => β | _ :: earlier => stage_color earlier | [] => 0 end.

Fixpoint this_stage (ms : list milestone) : list milestone :=
  match ms with StageBegun _ :: _ | [] => [] | m :: earlier => m :: this_stage earlier end.

(** What the last activation flipped. One that flips nothing counts as flipping its center. *)
Fixpoint last_activation (ms : list milestone) : list nat :=
  match ms with
  | FanPicked v :: _ => [v]
  | Flipped path :: FanPicked v :: _ => v :: path
  | _ :: earlier => last_activation earlier
  | [] => []
  end.

Definition flipped_vertices : list milestone -> list nat :=
  flat_map (fun m => match m with Flipped path => path | FanPicked v => [v] | _ => [] end).

(** The vertices of the paths P of Disconnect-Vertex. *)
Definition path_vertices : list milestone -> list nat :=
  flat_map (fun m => match m with PathFound P => P | PathExtended P => tl P | _ => [] end).

Definition edges_flipped (ms : list milestone) : nat :=
  list_sum (map (fun m => match m with Flipped path => length path - 1 | _ => 0 end) ms).

(** The sum of the degrees of the centers through which Case 3 extended P. *)
Definition degrees_extended (G : graph) (ms : list milestone) : nat :=
  list_sum (map (fun m => match m with PathExtended P => degree G (hd 0 P) | _ => 0 end) ms).
