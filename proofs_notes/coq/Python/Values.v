(** * Python's values

    Trusted. Values carry their types, as they do in Python, so the translator infers none. *)

From Coq Require Export Arith Bool List PArith.
From Coq Require Strings.Byte.
Export ListNotations.

(** Identifiers and strings. Coq's own strings would make every goal several times as large. *)
Inductive name := NoLetter | Letter (first : Byte.byte) (rest : name).

Definition name_of_bytes : list Byte.byte -> name := fold_right Letter NoLetter.

Fixpoint bytes_of_name (n : name) : list Byte.byte :=
  match n with NoLetter => [] | Letter first rest => first :: bytes_of_name rest end.

Declare Scope name_scope.
String Notation name name_of_bytes bytes_of_name : name_scope.
Open Scope name_scope.

Fixpoint same_name (a b : name) : bool :=
  match a, b with
  | NoLetter, NoLetter => true
  | Letter x a, Letter y b => if Byte.eqb x y then same_name a b else false
  | _, _ => false
  end.

Fixpoint dotted (class member : name) : name :=
  match class with
  | NoLetter => Letter Byte.x2e member
  | Letter first rest => Letter first (dotted rest member)
  end.

Fixpoint named {T} (wanted : name) (table : list (name * T)) : option T :=
  match table with
  | [] => None
  | (key, found) :: rest => if same_name key wanted then Some found else named wanted rest
  end.

Definition address := positive.

(** Whatever can change is an address in the memory, so two names for one list see each other's
    changes. An object's fields are fixed once it is built; one that the program assigns later holds
    a cell. Integers are never negative: a subtraction that would go below zero fails. *)
Inductive value :=
| Nothing
| Bool (b : bool)
| Int (n : nat)
| Text (text : name)
| Tuple (items : list value)
| Counter (counted : list value)
| ListAt (place : address)
| SetAt (place : address)
| DictAt (place : address)
| CellAt (place : address)
| Object (class : name) (identity : option address) (fields : list (name * value))
| Function (function : name) (bound : list value)
| Chooser
| Drawer.

(** What an address holds. A dict keeps its entries in the order of insertion. *)
Inductive content :=
| Holds (held : value)
| Items (items : list value)
| Entries (entries : list (value * value)).

Definition name_eq_dec (a b : name) : {a = b} + {a <> b}.
Proof. decide equality. apply Byte.byte_eq_dec. Defined.

Fixpoint value_eq_dec (a b : value) : {a = b} + {a <> b}.
Proof.
  pose proof Pos.eq_dec as address_eq_dec.
  decide equality; auto using bool_dec, Nat.eq_dec, name_eq_dec, list_eq_dec.
  - apply list_eq_dec. decide equality. apply name_eq_dec.
  - decide equality.
Defined.

Definition same_value (a b : value) : bool := if value_eq_dec a b then true else false.

(** The values on which Python's [==] is [same_value]. Comparing or hashing any other fails. *)
Fixpoint hashable (v : value) : bool :=
  match v with
  | Nothing | Int _ | Text _ | Object _ (Some _) _ => true
  | Tuple items => forallb hashable items
  | _ => false
  end.
