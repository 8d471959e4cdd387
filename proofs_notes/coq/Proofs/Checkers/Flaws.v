(** * [flaws.py], and what the proofs of all the deciders share *)

From EdgeColor.Proofs.Checkers Require Export Setting.

(** What a decider returns. *)
Variant verdict_on (fact : Prop) : value -> Prop :=
| accepted : fact -> verdict_on fact Nothing
| rejected fields : ~ fact -> verdict_on fact (Object "Flaw" None fields).

(** Like a verdict, but something is returned if the fact holds. *)
Variant finds {T} (encode : T -> value) (fact : Prop) : value -> Prop :=
| found_it x : fact -> finds encode fact (encode x)
| found_flaw fields : ~ fact -> finds encode fact (Object "Flaw" None fields).

Variant tells (fact : Prop) : value -> Prop :=
| tells_yes : fact -> tells fact (Bool true)
| tells_no : ~ fact -> tells fact (Bool false).

Lemma verdict_iff P Q r : (P <-> Q) -> verdict_on P r -> verdict_on Q r.
Proof. intros same []; constructor; tauto. Qed.

Lemma tells_iff P Q r : (P <-> Q) -> tells P r -> tells Q r.
Proof. intros same []; constructor; tauto. Qed.

Lemma tells_by b fact : (b = true <-> fact) -> tells fact (Bool b).
Proof. destruct b; constructor; intuition discriminate. Qed.

(** The function returns here. What is left to show is that its answer is the right one. *)
Ltac answer := run; finish; try constructor.

(** [x if condition else y], where the condition is known. *)
Lemma wp_selected (known : bool) condition x y context Q : condition = known ->
  (context ⊢ Q (if known then x else y)) -> context ⊢ wp (select condition x y) Q.
Proof. intros ->. with_strategy transparent [select] apply wp_return. Qed.

Ltac selected known := run; apply (wp_selected known); [reflexivity|].

(** [==], where either side may be [None]. *)
Lemma wp_equal_maybe x y context Q :
  (context ⊢ Q (same x y)) -> context ⊢ wp (equal (maybe_int x) (maybe_int y)) Q.
Proof.
  intros goal. destruct x as [m|], y as [n|];
    try exact (wp_compare maybe_int _ _ _ _ _ _ eq_refl eq_refl goal).
  apply wp_return. now destruct (same_spec (Some m) (Some n)), (Nat.eqb_spec m n); try congruence.
Qed.

Lemma all_one_more {T} (P : T -> Prop) done x :
  (forall y, In y done -> P y) -> P x -> forall y, In y (done ++ [x]) -> P y.
Proof. intros ? ? y [| ->]%in_snoc; auto. Qed.

Lemma current_member {T} (xs done todo : list T) x : xs = done ++ x :: todo -> In x xs.
Proof. intros ->. apply in_elt. Qed.

(** A loop that goes on only past the items of which [P] holds. *)
Tactic Notation "checking" uconstr(encode) uconstr(xs) uconstr(P) :=
  for_ encode xs (fun done _ => ⌜forall x, In x done -> P x⌝); [easy|..].

Ltac one_more := refine (all_one_more _ _ _ _ _); trivial.
Ltac passed := run; finish; one_more.

Ltac fold_item ::=
  repeat match goal with |- context [nth ?e (ends ?G) (0, 0)] =>
    change (nth e (ends G) (0, 0)) with (ends_of G e) end.

Lemma repeat_flaw_spec rule xs :
  spec (Call "repeat_flaw" [rule; Tuple (map Int xs)]) emp (fun r => ⌜verdict_on (NoDup xs) r⌝).
Proof.
  enter. run_sizing Int. branch; intros count; [answer; apply distinct_full; lia|].
  run. for_ Int xs (fun done (_ : unit) => set_at Int a_set0 done ∗ ⌜NoDup done⌝); [constructor|..].
  - intros done x todo -> distinct. run. branch; intros seen; [answer|run; finish].
    + intros repeated%NoDup_remove_2. auto with datatypes.
    + now apply NoDup_snoc.
  - intros distinct. now answer.
Qed.
