(** * Lists of fans, and what the methods of a collection do to them (§9) *)

From Coq Require Export Permutation.
From EdgeColor.Theory.ColorOne Require Export Fans.

Section Collections.
Context (G : graph).
Implicit Types (c : coloring) (F : fan) (fans : list fan).

(** The u-fan [F'] is [F] without the leaf [x] and its edge [e]. The order of the rest is open. *)
Record pruned F (x e : nat) F' : Prop := {
  pruned_kind : is_u_fan F' = true;
  pruned_alpha : fan_alpha F' = fan_alpha F;
  pruned_center : center F' = center F;
  pruned_star : star_shaped G F';
  pruned_edge : other_end G e (center F) = x;
  pruned_leaves : Permutation (leaves F) (x :: leaves F');
  pruned_spokes : Permutation (spokes F) (e :: spokes F') }.

(** The color that a leaf of a primed c-fan must miss. *)
Definition needed_color c F (x : nat) : option nat :=
  let following := S (index x (leaves F)) in
  if following =? length (spokes F) then fan_beta F else c (spoke F following).

(** The one lookup by which Disconnect-Vertex tests for damage. *)
Definition damaged_at c F (v : nat) : bool :=
  let misses := is_missing G c v in
  if is_u_fan F then if v =? center F then misses (fan_alpha F) else negb (misses (fan_alpha F))
  else if v =? center F then negb (misses (fan_alpha F))
  else match needed_color c F v with Some γ => negb (misses γ) | None => false end.

(** What no flip can take from a primed c-fan. *)
Record c_fan_outline c F : Prop := {
  outline_beta : exists β, fan_beta F = Some β /\ 1 <= β <= palette G;
  outline_colored i : S i < length (leaves F) -> c (spoke F (S i)) <> None }.

(** The colors of the stages are all those but α. *)
Definition orders_stages (α : nat) (order : list nat) : Prop :=
  NoDup order /\ forall γ, In γ order <-> 1 <= γ <= palette G /\ γ <> α.

End Collections.

(** The fan with center [v] waits for the stage number [waits v]. *)
Definition waiting_for (stage : nat) (waits : nat -> nat) (fans : list fan) : list fan :=
  filter (fun F => waits (center F) =? stage) fans.
