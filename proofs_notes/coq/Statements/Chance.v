(** * What an expectation is

    Trusted. There is no second semantics, and no limit: an expectation is an average of finitely
    many whole runs of [execute]. *)

From Coq Require Export QArith.
From EdgeColor.Python Require Export Programs.
#[global] Close Scope Q_scope.

Definition rational (n : nat) : Q := inject_Z (Z.of_nat n).

Definition total {T} (xs : list T) (f : T -> Q) : Q := fold_right Qplus 0%Q (map f xs).
Definition average {T} (xs : list T) (f : T -> Q) : Q := (total xs f / rational (length xs))%Q.

(** A tape has one roll of a die for each turn. This is the average over all tapes. *)
Fixpoint over_tapes (sides turns : nat) (f : list nat -> Q) : Q :=
  match turns with
  | 0 => f []
  | S turns =>
      average (seq 0 sides) (fun roll => over_tapes sides turns (fun tape => f (roll :: tape)))
  end.

(** The tape answers the draws. An adversary, who knows every earlier roll, answers the rest. *)
Definition adversary := list nat -> value -> list value -> nat.

Definition playing (opponent : adversary) (tape : list nat) : chooser := fun turn asked options =>
  match asked with
  | Draw _ => nth turn tape 0
  | Pick what => opponent (firstn turn tape) what options
  end.

(** Against any adversary, the run ends on every tape, within some number of turns, and the average
    of [X] at its end is at most [bound].

    A roll counts around the options, so a draw is uniform if their number divides [sides]. The
    claim is made for all multiples of some [base], and so for a die that makes every draw
    uniform. *)
Definition expects (table : functions) (p : program value) (start : state)
    (X : moment -> Q) (bound : Q) : Prop :=
  exists base, 0 < base /\ forall opponent sides, 0 < sides -> Nat.divide base sides ->
    exists turns (final : list nat -> state),
      (forall tape, turn (final tape) <= turns /\ exists fuel returned,
         execute table (playing opponent tape) fuel p start = Some (returned, final tape)) /\
      (over_tapes sides turns (fun tape => X (now (final tape))) <= bound)%Q.

(** A probability is the expectation of this. *)
Definition chance_of (happens : bool) : Q := if happens then 1%Q else 0%Q.
