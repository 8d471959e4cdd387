(** The definitions of [Statements.v], as questions that a test can ask. *)

From Coq Require Extraction ExtrOcamlBasic ExtrOcamlNatInt ExtrOcamlChar.
From EdgeColor Require Import Statements.
From EdgeColor.Theory Require Import Decisions.

Definition fan_of (v : value) : fan :=
  {| is_u_fan := 0 <? number (part_of v 0); fan_alpha := number (part_of v 1);
     fan_beta := maybe_number (part_of v 2); center := number (part_of v 3);
     leaves := numbers (part_of v 4); spokes := numbers (part_of v 5) |}.

(** A question is its kind, the edges, the colors, α, β, some fans, a path, and some vertices. *)
Definition judge (question : value) : bool :=
  let given := part_of question in
  let G := whole_graph (map (fun e => (number (part_of e 0), number (part_of e 1))) (parts (given 1))) in
  let c := map maybe_number (parts (given 2)) in
  let α := number (given 3) in let β := number (given 4) in
  let fans := map fan_of (parts (given 5)) in let F := fan_of (part_of (given 5) 0) in
  let P := numbers (given 6) in let flipped := numbers (given 7) in
  nth (number (given 0))
    [fun _ => answer (proper_within G c (palette G));
     fun _ => answer (edge_coloring G c α);
     fun _ => answer (c_fan G c F);
     fun _ => answer (primed_c_fan G c F);
     fun _ => answer (u_fan G c F);
     fun _ => answer (collection_but_for G c [] α fans);
     fun _ => answer (maximal_path G c α β P);
     fun _ => answer (forall v, In v flipped -> disconnected G c α β fans v);
     fun _ => answer (maximal_path G c α β P /\ incl flipped P /\
                      exists z, In z (path_ends P) /\ collection_but_for G c [z] α fans);
     fun _ => answer (NoDup (path_vertices [PathFound P; PathFound flipped]))]
    (fun _ => false) tt.

Extraction "judgments.ml" judge.
