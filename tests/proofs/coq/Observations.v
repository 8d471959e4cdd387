(** Runs the model, and reads its state with the functions of [Statements/]. *)

From Coq Require Extraction ExtrOcamlBasic ExtrOcamlNatInt ExtrOcamlChar.
From EdgeColor Require Import Model Statements.

Definition ints (ns : list nat) : value := Tuple (map Int ns).
Definition maybe (o : option nat) : value := match o with Some n => Int n | None => Nothing end.

Definition show_graph (G : graph) : value :=
  Tuple (map (fun e => ints (e :: both_ends G e)) (edges G)).

Definition show_fan (F : fan) : value :=
  Tuple [Bool (is_u_fan F); Int (fan_alpha F); maybe (fan_beta F); Int (center F);
         ints (leaves F); ints (spokes F)].

Fixpoint show (m : moment) (v : value) : value :=
  let is := is_instance v in
  if is "CFan" || is "UFan" then show_fan (fan_at m v)
  else if is "Collection" then
    Tuple [show_graph (graph_of_collection v); Tuple (map show_fan (fans_at m v))]
  else if is "GrowingPath" then
    let on_path := numbers (held m (field v "vertices")) in
    Tuple [held m (field v "ends");
           ints (filter (fun u => existsb (Nat.eqb u) on_path) (seq 0 (S (list_max on_path))))]
  else if is "Coloring" then show_graph (graph_of_coloring v)
  else if is "Subgraph" then show_graph (graph_of_subgraph v)
  else match v with
       | Tuple vs => Tuple (map (show m) vs)
       | ListAt _ => held m v
       | Object _ _ _ => Nothing
       | _ => v
       end.

Definition show_milestone (m : milestone) : value :=
  match m with
  | FanOpened v => Tuple [Text "OpenFan"; Int v]
  | StageBegun β => Tuple [Text "Stage"; Int β]
  | FanPicked v => Tuple [Text "PickFan"; Int v]
  | Flipped path => Tuple [Text "Flip"; ints path]
  | PathFound path => Tuple [Text "FindPath"; ints path]
  | PathExtended path => Tuple [Text "ExtendPath"; ints path]
  end.

Definition show_call (k : call) : value :=
  Tuple [Text (callee k); Int (steps_at (before k)); Int (steps_at (after k));
         Tuple (map maybe (new_colors k));
         show (after k) (Tuple (arguments k)); show (after k) (result k);
         Tuple (map show_milestone (rev (during k)))].

Definition under_contract : value := Tuple (map Text (flat_map functions_meant contracts)).

(** The entry point [task] is an algorithm, or, if [once], a procedure to call on [c]. *)
Definition observe (choose : chooser) (fuel : nat) (watched : list name)
    (once : bool) (task : name) (input : list (nat * nat)) (c : coloring) : value :=
  let p := if once then Call "apply_to_whole_graph" [run_object input; Function task []]
           else Call task [run_object input] in
  match execute model choose fuel p (start_from c) with
  | None => Nothing
  | Some (_, final) =>
      Tuple [Tuple (map (fun e => Tuple (Text (fst e) :: snd e)) (rev' (events (now final))));
             Tuple (map show_call
               (filter (fun k => existsb (same_name (callee k)) watched) (rev' (calls final))));
             Tuple (map maybe (colors_at (now final))); Int (steps_at (now final))]
  end.

Extract Constant Nat.modulo => "fun a b -> if b = 0 then a else a mod b".
Extract Constant Nat.div => "fun a b -> if b = 0 then 0 else a / b".
Extract Inlined Constant Nat.eqb => "(=)".
Extract Inlined Constant Nat.leb => "(<=)".
Extraction "observations.ml" observe under_contract field name_of_bytes bytes_of_name.
