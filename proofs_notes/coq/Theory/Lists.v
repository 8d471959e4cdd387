(** * Lists, and functions that change at one point *)

From Coq Require Export Lia.
From EdgeColor.Python Require Export Containers.

Class Equality (T : Type) := { same : T -> T -> bool; same_spec x y : reflect (x = y) (same x y) }.

#[export] Instance nat_equality : Equality nat := {| same := Nat.eqb; same_spec := Nat.eqb_spec |}.

(** Equality of whatever can be written as a value. *)
Definition equality_through {T} (encode : T -> value)
    (injective : forall x y, encode x = encode y -> x = y) : Equality T.
Proof.
  refine {| same x y := same_value (encode x) (encode y) |}. intros x y. unfold same_value.
  destruct value_eq_dec; constructor; [auto|congruence].
Defined.

Definition maybe_int (o : option nat) : value := match o with Some n => Int n | None => Nothing end.

Lemma maybe_int_injective x y : maybe_int x = maybe_int y -> x = y.
Proof. destruct x, y; cbn; congruence. Qed.

#[export] Instance option_equality : Equality (option nat) :=
  equality_through maybe_int maybe_int_injective.

#[export] Instance value_equality : Equality value := equality_through (fun v => v) (fun _ _ e => e).

Section Equality.
Context {T : Type} {Eq : Equality T}.
Implicit Types (x y : T) (xs : list T).

Definition member x xs : bool := existsb (same x) xs.
Definition without x xs : list T := filter (fun y => negb (same x y)) xs.
Definition with_last x xs : list T := if member x xs then xs else xs ++ [x].
Definition update {V} (f : T -> V) x (v : V) : T -> V := fun y => if same y x then v else f y.

Fixpoint index x xs : nat :=
  match xs with [] => 0 | y :: rest => if same x y then 0 else S (index x rest) end.

Lemma same_refl x : same x x = true.
Proof. now destruct (same_spec x x). Qed.

Lemma member_spec x xs : reflect (In x xs) (member x xs).
Proof.
  induction xs as [|y xs IH]; [now constructor|]. unfold member in *. cbn.
  destruct (same_spec x y), IH; constructor; intuition congruence.
Qed.

Lemma member_true x xs : member x xs = true <-> In x xs.
Proof. now destruct (member_spec x xs). Qed.

Lemma member_false x xs : member x xs = false <-> ~ In x xs.
Proof. now destruct (member_spec x xs). Qed.

Lemma in_without x y xs : In y (without x xs) <-> In y xs /\ y <> x.
Proof. unfold without. rewrite filter_In. destruct (same_spec x y); cbn; intuition congruence. Qed.

Lemma without_absent x xs : ~ In x xs -> without x xs = xs.
Proof.
  induction xs as [|y xs IH]; [easy|]. cbn. intros absent.
  destruct (same_spec x y); [intuition congruence|]. cbn. f_equal. apply IH. tauto.
Qed.

Lemma NoDup_without x xs : NoDup xs -> NoDup (without x xs).
Proof. apply NoDup_filter. Qed.

Lemma without_middle x front back :
  NoDup (front ++ x :: back) -> without x (front ++ x :: back) = front ++ back.
Proof.
  intros absent%NoDup_remove_2. rewrite <- (without_absent _ _ absent).
  unfold without. rewrite !filter_app. cbn. now rewrite same_refl.
Qed.

Lemma length_without x xs : NoDup xs -> In x xs -> length xs = S (length (without x xs)).
Proof.
  intros distinct (front & back & ->)%in_split.
  rewrite without_middle, !app_length by easy. cbn. lia.
Qed.

Lemma in_with_last x y xs : In y (with_last x xs) <-> In y xs \/ y = x.
Proof.
  unfold with_last. destruct (member_spec x xs); rewrite ?in_app_iff; cbn; intuition congruence.
Qed.

Lemma with_last_new x xs : ~ In x xs -> with_last x xs = xs ++ [x].
Proof. unfold with_last. now destruct (member_spec x xs). Qed.

Lemma with_last_old x xs : In x xs -> with_last x xs = xs.
Proof. unfold with_last. now destruct (member_spec x xs). Qed.

Lemma update_same {V} (f : T -> V) x v : update f x v x = v.
Proof. unfold update. now rewrite same_refl. Qed.

Lemma update_other {V} (f : T -> V) x v y : y <> x -> update f x v y = f y.
Proof. unfold update. now destruct (same_spec y x). Qed.

Lemma index_found x xs default : In x xs -> index x xs < length xs /\ nth (index x xs) xs default = x.
Proof.
  induction xs as [|y xs IH]; [easy|]. cbn. destruct (same_spec x y); [split; [lia|easy]|].
  intros [|[]%IH]; [congruence|]. split; [lia|easy].
Qed.

Lemma index_nth xs i default : NoDup xs -> i < length xs -> index (nth i xs default) xs = i.
Proof.
  intros distinct within. destruct (index_found (nth i xs default) xs default); [now apply nth_In|].
  now apply (NoDup_nth xs default).
Qed.

End Equality.

Lemma NoDup_app {T} (xs ys : list T) :
  NoDup (xs ++ ys) <-> NoDup xs /\ NoDup ys /\ forall x, In x xs -> ~ In x ys.
Proof.
  induction xs as [|x xs IH]; cbn; [intuition constructor|].
  rewrite !NoDup_cons_iff, IH, in_app_iff. firstorder congruence.
Qed.

Lemma NoDup_snoc {T} (x : T) xs : NoDup xs -> ~ In x xs -> NoDup (xs ++ [x]).
Proof.
  intros. apply NoDup_app. repeat split; [easy|now repeat constructor|]. now intros y ? [->|[]].
Qed.

Lemma NoDup_with_last {T} {Eq : Equality T} (x : T) xs : NoDup xs -> NoDup (with_last x xs).
Proof. unfold with_last. destruct (member_spec x xs); auto using NoDup_snoc. Qed.

Lemma length_replace {T} (xs : list T) i x : length (replace xs i x) = length xs.
Proof. revert i. induction xs; intros [|i]; cbn; auto. Qed.

Lemma nth_replace {T} (xs : list T) i x j default :
  i < length xs -> nth j (replace xs i x) default = if j =? i then x else nth j xs default.
Proof. revert i j. induction xs; intros [|i] [|j] ?; cbn in *; auto with arith; lia. Qed.

Lemma map_replace {T U} (f : T -> U) xs i x : map f (replace xs i x) = replace (map f xs) i (f x).
Proof. revert i. induction xs; intros [|i]; cbn; congruence. Qed.

Lemma map_cut_out {T U} (f : T -> U) how xs : cut_out how (map f xs) = map f (cut_out how xs).
Proof.
  destruct how; cbn; auto using firstn_map, skipn_map, map_rev.
  rewrite skipn_map. generalize (skipn n xs). fix IH 1. intros [|x [|y rest]]; cbn; f_equal. apply IH.
Qed.

Lemma map_repeat {T U} (f : T -> U) x n : map f (repeat x n) = repeat (f x) n.
Proof. induction n; cbn; congruence. Qed.

(** ** Sums *)

Definition sum {T} (f : T -> nat) (xs : list T) : nat := list_sum (map f xs).

Section Sums.
Context {T : Type}.
Implicit Types (f g : T -> nat) (xs : list T).

Lemma sum_cons f x xs : sum f (x :: xs) = f x + sum f xs.
Proof. reflexivity. Qed.

Lemma sum_app f xs ys : sum f (xs ++ ys) = sum f xs + sum f ys.
Proof. unfold sum. now rewrite map_app, list_sum_app. Qed.

Lemma sum_le f g xs : (forall x, In x xs -> f x <= g x) -> sum f xs <= sum g xs.
Proof.
  induction xs as [|x xs IH]; [easy|]. intros below. rewrite !sum_cons.
  apply Nat.add_le_mono; auto with datatypes.
Qed.

Lemma sum_ext f g xs : (forall x, In x xs -> f x = g x) -> sum f xs = sum g xs.
Proof. intros equal. unfold sum. f_equal. now apply map_ext_in. Qed.

Lemma sum_const k xs : sum (fun _ => k) xs = length xs * k.
Proof. induction xs as [|x xs IH]; [easy|]. now rewrite sum_cons, IH. Qed.

Lemma sum_add f g xs : sum (fun x => f x + g x) xs = sum f xs + sum g xs.
Proof. induction xs; [easy|]. rewrite !sum_cons. lia. Qed.

Lemma sum_scale k f xs : sum (fun x => k * f x) xs = k * sum f xs.
Proof. induction xs; [cbn; lia|]. rewrite !sum_cons. lia. Qed.

(** A sum over distinct members of a list is at most the sum over that list. *)
Lemma sum_incl f xs : forall ys, NoDup xs -> incl xs ys -> sum f xs <= sum f ys.
Proof.
  induction xs as [|x xs IH]; [cbn; lia|].
  intros ys [absent distinct]%NoDup_cons_iff [(front & back & ->)%in_split within]%incl_cons_inv.
  specialize (IH (front ++ back) distinct). rewrite !sum_app, !sum_cons in *.
  enough (incl xs (front ++ back)) by (lapply IH; [lia|easy]).
  intros y there. specialize (within y there). rewrite in_app_iff in *. cbn in within.
  intuition congruence.
Qed.

Lemma sum_without {Eq : Equality T} f x xs :
  NoDup xs -> In x xs -> sum f xs = f x + sum f (without x xs).
Proof.
  intros distinct (front & back & ->)%in_split.
  rewrite without_middle, !sum_app, sum_cons by easy. lia.
Qed.

Lemma length_filter (keep : T -> bool) xs : length (filter keep xs) = sum (fun x => Nat.b2n (keep x)) xs.
Proof. induction xs as [|x xs IH]; [easy|]. rewrite sum_cons, <- IH. cbn. now destruct (keep x). Qed.

Lemma length_filter_le (keep : T -> bool) xs : length (filter keep xs) <= length xs.
Proof. induction xs as [|x xs IH]; cbn; [|destruct (keep x); cbn]; lia. Qed.

Lemma length_flat_map {U} (f : T -> list U) xs : length (flat_map f xs) = sum (fun x => length (f x)) xs.
Proof. induction xs as [|x xs IH]; [easy|]. cbn [flat_map]. now rewrite app_length, IH. Qed.

End Sums.

Lemma sum_swap {T U} (f : T -> U -> nat) xs ys :
  sum (fun x => sum (f x) ys) xs = sum (fun y => sum (fun x => f x y) xs) ys.
Proof.
  induction xs as [|x xs IH]; [now rewrite (sum_const 0), Nat.mul_0_r|].
  now rewrite sum_cons, IH, <- sum_add.
Qed.
