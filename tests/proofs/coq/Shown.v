(** Runs a small program, and writes what it did as an expression of Python. *)

From Coq Require Import String DecimalString.
From EdgeColor Require Import Statements.
Open Scope string_scope.

Definition with_commas (texts : list string) : string :=
  String.concat "" (map (fun text => text ++ ",") texts).

Fixpoint shown (depth : nat) (m : moment) (v : value) : string :=
  match depth with 0 => "..." | S depth =>
  let each vs := with_commas (map (shown depth m) vs) in
  match v with
  | Nothing => "None"
  | Bool b => if b then "True" else "False"
  | Int n => NilZero.string_of_uint (Nat.to_uint n)
  | Text text => "'" ++ string_of_list_byte (bytes_of_name text) ++ "'"
  | Tuple vs => "(" ++ each vs ++ ")"
  | ListAt _ => "[" ++ each (parts (held m v)) ++ "]"
  | SetAt _ => "set([" ++ each (parts (held m v)) ++ "])"
  | DictAt _ => "dict([" ++ each (map (fun '(k, v) => pair_value k v) (held_entries m v)) ++ "])"
  | _ => "..."
  end end.

(** The result, the colors, the steps and the events. The nth choice takes the nth option. *)
Definition outcome_of (table : functions) (function : name) : string :=
  match execute table (fun turn _ _ => turn) 500
          (Call function [run_object [(0, 1); (1, 2)]]) (start_from [Some 1; None]) with
  | None => "None"
  | Some (returned, final) =>
      let m := now final in
      let reported := map (fun e => Tuple (Text (fst e) :: snd e)) (rev (events m)) in
      shown 10 m (Tuple [returned; ListAt 1%positive; Int (steps_at m); Tuple reported])
  end.

Close Scope string_scope.
