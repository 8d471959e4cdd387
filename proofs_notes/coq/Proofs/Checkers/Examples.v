(** * The checkers at work

    A checker that always returned [None] would be sound too. These runs show that ours do not. *)

From EdgeColor.Proofs.Checkers Require Import Setting Answers.

Definition result_of (function : name) (given : list value) : option value :=
  option_map fst (execute model (fun _ _ _ => 0) 2000 (Call function given) (initial_state [])).

Definition edges_of (input : list (nat * nat)) : value := Tuple (map edge_item input).
Definition colors_of (c : coloring) : value := Tuple (map color_item c).

Definition triangle := [(0, 1); (1, 2); (2, 0)].

Example the_criteria_pass_a_right_coloring :
  let right := colors_of [Some 7; Some 0; Some 3] in
  result_of "is_proper" [edges_of triangle; right] = Some (Bool true) /\
  result_of "is_complete" [right] = Some (Bool true) /\
  result_of "is_within" [right; Int 3] = Some (Bool true).
Proof. now vm_compute. Qed.

Example the_criteria_refuse_a_wrong_coloring :
  let wrong := colors_of [Some 1; None; Some 1] in
  result_of "is_proper" [edges_of triangle; wrong] = Some (Bool false) /\
  result_of "is_complete" [wrong] = Some (Bool false) /\
  result_of "is_within" [wrong; Int 0] = Some (Bool false).
Proof. now vm_compute. Qed.

Example the_bounds_of_a_triangle :
  result_of "degree_bound" [edges_of triangle; Int 0] = Some (Int 2) /\
  result_of "odd_set_bound" [edges_of triangle; numbers_item [0; 1; 2]] = Some (Int 3) /\
  result_of "per_color_bound" [edges_of triangle; Int 2] = Some (Int 2).
Proof. now vm_compute. Qed.

(** Two edges are pinned, and the third can have neither color. *)
Example a_triangle_is_refuted :
  let premises := map numbers_item [[2]; [8]; [3; 11]; [9; 13]; [10; 12]] in
  let steps := map step_item [([12], [0; 2; 4]); ([], [5; 1; 3])] in
  result_of "refutation_flaw"
    [edges_of triangle; Int 2; numbers_item [0; 1]; Tuple premises; Tuple steps] = Some Nothing.
Proof. now vm_compute. Qed.

Definition petersen :=
  [(0, 1); (0, 4); (0, 5); (1, 2); (1, 6); (2, 3); (2, 7); (3, 4); (3, 8); (4, 9);
   (5, 7); (5, 8); (6, 8); (6, 9); (7, 9)].

Lemma any_fuel some_fuel functions choose fuel (p : program value) start returned final expected :
  option_map fst (execute functions choose some_fuel p start) = Some expected ->
  execute functions choose fuel p start = Some (returned, final) -> returned = expected.
Proof.
  destruct (execute _ _ some_fuel _ _) as [[]|] eqn:first; [|easy]. intros [= <-] second.
  apply (more_fuel _ _ _ (some_fuel + fuel)) in first, second; [congruence|lia..].
Qed.

(** The theorem and one run of the checker together prove a fact about a graph. *)
Example petersen_needs_four_colors : needs_colors (whole_graph petersen) 4.
Proof.
  set (order := seq 0 15). set (limit := 300 * 300).
  destruct (edge_order_bound_sound petersen 3 order limit (edges_of petersen) (numbers_item order))
    with (choose := fun (_ : nat) (_ : question) (_ : list value) => 0)
    as (fuel & returned & final & ran & sound); [right; now left..|].
  assert (four : returned = Int 4).
  { revert ran. apply (any_fuel 2000). vm_compute. reflexivity. }
  subst returned. now destruct sound as [[=]|(n & [= <-] & needed)].
Qed.
