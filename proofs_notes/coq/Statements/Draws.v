(** * The time of the randomized algorithm (§5, §8)

    Trusted. The draws are uniform and independent, and any other choice is an adversary's. *)

From EdgeColor Require Import Model.
From EdgeColor.Statements Require Export Runs Chance.

(** What [apply_to_whole_graph] makes for a procedure to work on. *)
Definition set_up (input : list (nat * nat)) : program value :=
  graph <- Call "Subgraph.whole" [run_object input] ;;
  dictionary <- Call "dictionary_for" [graph; Bool false] ;;
  Call "Coloring" [graph; dictionary].

(** From any partial coloring, Random-Color-One is expected to do O(md/ℓ) work. *)
Definition lemma_10 : Prop :=
  forall input (c : coloring), let G := whole_graph input in
    simple_graph G -> length c = length input -> proper_within G c (palette G) -> 0 < ell G c ->
    every_run model (set_up input) (start_from c) (fun structures ready =>
      expects model (Call "random_color_one" [structures]) ready
        (fun final => rational (work final - work (now ready)))
        (1200 * (rational (edge_count G * palette G) / rational (ell G c)))).

Definition random_euler_expects (input : list (nat * nat)) : (moment -> Q) -> Q -> Prop :=
  expects model (Call "random_euler_color" [run_object input]) (start_from (blank input)).

(** The steps of Theorem 2, except that n counts only the vertices that have an edge. *)
Definition random_budget (G : graph) : nat :=
  64 * 100 * edge_count G * (Nat.sqrt (length (vertices G)) + 1) + 3.

(** Random-Euler-Color is expected to do O(m√n) work. *)
Definition lemma_3 : Prop :=
  forall input, let G := whole_graph input in simple_graph G ->
    random_euler_expects input
      (fun final => rational (work final)) (rational (work_in (random_budget G))).

(** It does the work of 5(n+1)k more steps with probability at most 2^−k. *)
Definition tail_bound : Prop :=
  forall input k, let G := whole_graph input in simple_graph G ->
    let steps := random_budget G + 5 * (length (vertices G) + 1) * k in
    random_euler_expects input
      (fun final => chance_of (work_in steps <=? work final)) (1 / rational (2 ^ k)).

(** So it does O(m√n) work, except with probability 4^−(⌊√m⌋+1), which is below e^−√m. *)
Definition theorem_4 : Prop :=
  forall input, let G := whole_graph input in simple_graph G ->
    let steps := 65 * 100 * edge_count G * (Nat.sqrt (length (vertices G)) + 1) + 13 in
    random_euler_expects input
      (fun final => chance_of (work_in steps <=? work final))
      (1 / rational (4 ^ (Nat.sqrt (edge_count G) + 1))).
