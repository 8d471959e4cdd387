(** * Lists, and functions that change at one point

    General facts, with no graph in them. A list stands for a set, for the keys of a dict, or for a
    bag whose order is left open. Every count is a [sum] over a list. *)

From Coq Require Export Lia Permutation.
From EdgeColor.Python Require Export Operations.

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

#[export] Instance value_equality : Equality value :=
  equality_through (fun v => v) (fun _ _ e => e).

(** ** Lists as sets, and as the keys of a dict *)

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

Lemma update_same {V} (f : T -> V) x v : update f x v x = v.
Proof. unfold update. now rewrite same_refl. Qed.

Lemma update_other {V} (f : T -> V) x v y : y <> x -> update f x v y = f y.
Proof. unfold update. now destruct (same_spec y x). Qed.

Lemma index_found x xs default :
  In x xs -> index x xs < length xs /\ nth (index x xs) xs default = x.
Proof.
  induction xs as [|y xs IH]; [easy|]. cbn. destruct (same_spec x y); [split; [lia|easy]|].
  intros [|[]%IH]; [congruence|]. split; [lia|easy].
Qed.

Lemma index_nth xs i default : NoDup xs -> i < length xs -> index (nth i xs default) xs = i.
Proof.
  intros distinct within. destruct (index_found (nth i xs default) xs default); [now apply nth_In|].
  now apply (NoDup_nth xs default).
Qed.

Lemma index_app x xs ys :
  index x (xs ++ ys) = if member x xs then index x xs else length xs + index x ys.
Proof.
  unfold member. induction xs as [|y xs IH]; [easy|]. cbn. rewrite IH.
  destruct (same x y); [easy|]. now destruct existsb.
Qed.

Lemma index_middle front x back :
  NoDup (front ++ x :: back) -> index x (front ++ x :: back) = length front.
Proof.
  intros distinct. rewrite <- (nth_middle front back x x) at 1.
  apply index_nth; [easy|]. rewrite app_length. cbn. lia.
Qed.

End Equality.

(** ** Distinct items, and changing one item *)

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

Lemma distinct_somes (xs : list nat) : NoDup xs -> NoDup (map Some xs).
Proof. apply FinFun.Injective_map_NoDup. now intros x y [=]. Qed.

Lemma in_snoc {T} (x y : T) xs : In x (xs ++ [y]) <-> In x xs \/ x = y.
Proof. rewrite in_app_iff. cbn. intuition congruence. Qed.

Lemma NoDup_with_last {T} {Eq : Equality T} (x : T) xs : NoDup xs -> NoDup (with_last x xs).
Proof. unfold with_last. destruct (member_spec x xs); auto using NoDup_snoc. Qed.

Lemma length_replace {T} (xs : list T) i x : length (replace xs i x) = length xs.
Proof. revert i. induction xs; intros [|i]; cbn; auto. Qed.

Lemma nth_replace {T} (xs : list T) i x j default :
  i < length xs -> nth j (replace xs i x) default = if j =? i then x else nth j xs default.
Proof. revert i j. induction xs; intros [|i] [|j] ?; cbn in *; auto with arith; lia. Qed.

Lemma map_replace {T U} (f : T -> U) xs i x : map f (replace xs i x) = replace (map f xs) i (f x).
Proof. revert i. induction xs; intros [|i]; cbn; congruence. Qed.

Lemma replace_middle {T} (front : list T) x back z :
  replace (front ++ x :: back) (length front) z = front ++ z :: back.
Proof. induction front; cbn; congruence. Qed.

Lemma map_cut_out {T U} (f : T -> U) how xs : cut_out how (map f xs) = map f (cut_out how xs).
Proof.
  destruct how as [n|n|n|]; cbn; auto using firstn_map, skipn_map, map_rev.
  rewrite skipn_map. generalize (skipn n xs).
  fix IH 1. intros [|x [|y rest]]; cbn; f_equal. apply IH.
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
  intros y there. specialize (within y there). rewrite in_app_iff in *.
  cbn in within. intuition congruence.
Qed.

Lemma sum_without {Eq : Equality T} f x xs :
  NoDup xs -> In x xs -> sum f xs = f x + sum f (without x xs).
Proof.
  intros distinct (front & back & ->)%in_split.
  rewrite without_middle, !sum_app, sum_cons by easy. lia.
Qed.

Lemma length_filter (keep : T -> bool) xs :
  length (filter keep xs) = sum (fun x => Nat.b2n (keep x)) xs.
Proof.
  induction xs as [|x xs IH]; [easy|]. rewrite sum_cons, <- IH. cbn. now destruct (keep x).
Qed.

Lemma length_filter_le (keep : T -> bool) xs : length (filter keep xs) <= length xs.
Proof. induction xs as [|x xs IH]; cbn; [|destruct (keep x); cbn]; lia. Qed.

Lemma length_flat_map {U} (f : T -> list U) xs :
  length (flat_map f xs) = sum (fun x => length (f x)) xs.
Proof. induction xs as [|x xs IH]; [easy|]. cbn [flat_map]. now rewrite app_length, IH. Qed.

End Sums.

Lemma sum_swap {T U} (f : T -> U -> nat) xs ys :
  sum (fun x => sum (f x) ys) xs = sum (fun y => sum (fun x => f x y) xs) ys.
Proof.
  induction xs as [|x xs IH]; [now rewrite (sum_const 0), Nat.mul_0_r|].
  now rewrite sum_cons, IH, <- sum_add.
Qed.

(** ** First and last items *)

Lemma last_cons (x : nat) xs a : last (x :: xs) a = last xs x.
Proof. revert x a. induction xs as [|y xs IH]; [easy|]. intros x a. rewrite (IH y x). apply IH. Qed.

Lemma last_among (a : nat) xs : In (last xs a) (a :: xs).
Proof.
  revert a. induction xs as [|x xs IH]; [now left|]. intros a. rewrite last_cons. right. apply IH.
Qed.

Lemma first_among (b : nat) xs : In (hd b xs) (b :: xs).
Proof. destruct xs; cbn; auto. Qed.

Lemma hd_error_in (xs : list nat) v : hd_error xs = Some v -> In v xs.
Proof. destruct xs; [easy|]. intros [= ->]. now left. Qed.

Lemma hd_error_rev (xs : list nat) : xs <> [] -> hd_error (rev xs) = Some (last xs 0).
Proof. intros (front & v & ->)%exists_last. now rewrite rev_unit, last_last. Qed.

Lemma hd_rev (xs : list nat) : hd 0 (rev xs) = last xs 0.
Proof. destruct xs as [|x front _] using rev_ind; [easy|]. now rewrite rev_unit, last_last. Qed.

Lemma last_rev (xs : list nat) : last (rev xs) 0 = hd 0 xs.
Proof. now rewrite <- hd_rev, rev_involutive. Qed.

Lemma hd_app (xs ys : list nat) : xs <> [] -> hd 0 (xs ++ ys) = hd 0 xs.
Proof. now destruct xs. Qed.

Lemma last_app (xs ys : list nat) : ys <> [] -> last (xs ++ ys) 0 = last ys 0.
Proof. intros (front & v & ->)%exists_last. now rewrite app_assoc, !last_last. Qed.

Lemma hd_in (xs : list nat) : xs <> [] -> In (hd 0 xs) xs.
Proof. destruct xs; [easy|now left]. Qed.

Lemma last_in (xs : list nat) : xs <> [] -> In (last xs 0) xs.
Proof. intros (front & v & ->)%exists_last. rewrite last_last. apply in_elt. Qed.

(** ** Positions *)

Lemma nth_tabulated {T} (f : nat -> T) n i d : i < n -> nth i (map f (seq 0 n)) d = f i.
Proof.
  intros within.
  rewrite (nth_indep _ d (f 0)), map_nth, seq_nth; now rewrite ?map_length, ?seq_length.
Qed.

Lemma firstn_tabulated {T} (xs : list T) d : forall n, n <= length xs ->
  firstn n xs = map (fun i => nth i xs d) (seq 0 n).
Proof.
  induction xs as [|x xs IH]; intros [|n] within; try easy. cbn [firstn seq map nth length] in *.
  now rewrite <- seq_shift, map_map, IH by lia.
Qed.

Lemma skipn_from (xs : list nat) i : i < length xs -> skipn i xs = nth i xs 0 :: skipn (S i) xs.
Proof.
  revert i. induction xs as [|x xs IH]; intros [|i] within; cbn in within; try easy. apply IH.
  lia.
Qed.

(** [dict(zip(kept, first..))]. *)
Lemma numbered_from {T} {Eq : Equality T} (xs : list T) : NoDup xs -> forall first n,
  length xs <= n -> combine xs (seq first n) = map (fun x => (x, first + index x xs)) xs.
Proof.
  induction 1 as [|x xs absent _ IH]; [easy|]. intros first [|n] enough; cbn in *; [lia|].
  rewrite same_refl, Nat.add_0_r, IH by lia. f_equal. apply map_ext_in. intros y there.
  destruct (same_spec y x); [congruence|]. f_equal. lia.
Qed.

(** ** Where a loop over a list has got to *)

Lemma skipn_done {T} (done todo : list T) : skipn (length done) (done ++ todo) = todo.
Proof. now induction done. Qed.

(** What a round of a loop over distinct items knows of its own. *)
Lemma current_item {T} (xs done todo : list T) x : NoDup xs -> xs = done ++ x :: todo ->
  In x xs /\ ~ In x done /\ ~ In x todo /\
  skipn (length done) xs = x :: todo /\ skipn (length (done ++ [x])) xs = todo.
Proof.
  intros distinct ->. apply NoDup_remove_2 in distinct. rewrite in_app_iff in distinct.
  repeat split; [apply in_elt|tauto|tauto|apply skipn_done|].
  change (x :: todo) with ([x] ++ todo). rewrite app_assoc. apply skipn_done.
Qed.

Lemma seq_position n done i todo : seq 0 n = done ++ i :: todo -> length done = i /\ i < n.
Proof.
  intros split.
  assert (length done < n) by (rewrite <- (seq_length n 0), split, app_length; cbn; lia).
  rewrite <- (nth_middle done todo i 0), <- split, seq_nth; auto.
Qed.

(** ** Filters, maxima and minima *)

Lemma filter_map {T U} (f : T -> U) keep xs :
  filter keep (map f xs) = map f (filter (fun x => keep (f x)) xs).
Proof. induction xs as [|x xs IH]; cbn; [|destruct (keep (f x)); cbn]; congruence. Qed.

Lemma filter_split {T} (keep : T -> bool) xs :
  length (filter keep xs) + length (filter (fun x => negb (keep x)) xs) = length xs.
Proof. induction xs as [|x xs IH]; cbn; [|destruct (keep x); cbn]; lia. Qed.

Lemma filter_grows {T} (keep keep' : T -> bool) xs extra : NoDup xs ->
  (forall x, In x xs -> keep' x = true -> keep x = true \/ In x extra) ->
  length (filter keep' xs) <= length (filter keep xs) + length extra.
Proof.
  intros distinct cases. rewrite <- app_length. apply NoDup_incl_length; [now apply NoDup_filter|].
  intros x [there kept]%filter_In. rewrite in_app_iff, filter_In. destruct (cases x); auto.
Qed.

Lemma filter_nonempty {T} (keep : T -> bool) xs x :
  In x xs -> keep x = true -> filter keep xs <> [].
Proof. intros there kept none. apply (in_nil (a := x)). rewrite <- none. now apply filter_In. Qed.

Lemma list_max_over (f : nat -> nat) xs ys : (forall x, In x xs <-> In x ys) ->
  list_max (map f xs) = list_max (map f ys).
Proof.
  intros same_members.
  assert (bounds : forall k, list_max (map f xs) <= k <-> list_max (map f ys) <= k).
  { intros k. rewrite !list_max_le, !Forall_map, !Forall_forall. now setoid_rewrite same_members. }
  apply Nat.le_antisymm; now apply bounds.
Qed.

Lemma list_min_spec ns : ns <> [] -> In (list_min ns) ns /\ forall n, In n ns -> list_min ns <= n.
Proof.
  intros some_number. unfold list_min.
  assert (general : forall first, let least := fold_right Nat.min first ns in
    (least = first \/ In least ns) /\ forall n, In n ns -> least <= n).
  { clear. intros first. induction ns as [|n ns [there least]]; cbn; [tauto|]. split.
    - destruct (Nat.min_dec n (fold_right Nat.min first ns)) as [->| ->]; tauto.
    - intros other [<-|?%least]; lia. }
  destruct (general (hd 0 ns)) as [[first|] least]; split; auto.
  rewrite first. destruct ns; [easy|now left].
Qed.

(** ** Lists up to their order *)

Lemma one_and_others {T} (xs : list T) x : In x xs -> exists others, Permutation xs (x :: others).
Proof. intros (front & back & ->)%in_split. eexists. symmetry. apply Permutation_middle. Qed.

(** What [Bag.remove] leaves. *)
Lemma Permutation_removed {T} (x : T) xs ys : In x xs ->
  NoDup ys /\ length xs = S (length ys) /\ (forall y, In y ys <-> In y xs /\ y <> x) ->
  Permutation xs (x :: ys).
Proof.
  intros there (distinct & shorter & are_left). symmetry. apply NoDup_Permutation_bis.
  - constructor; [|easy]. now intros [_ ?]%are_left.
  - cbn. lia.
  - now intros y [<-|[]%are_left].
Qed.

Lemma one_fewer {T} (x : T) xs ys : NoDup xs -> Permutation (x :: ys) xs ->
  NoDup ys /\ length xs = S (length ys) /\ forall y, In y ys <-> In y xs /\ y <> x.
Proof.
  intros distinct shuffled. rewrite <- shuffled in distinct. apply NoDup_cons_iff in distinct as [].
  split; [easy|]. split; [now rewrite <- shuffled|].
  intros y. rewrite <- shuffled. cbn. intuition congruence.
Qed.

Lemma Permutation_without (x : nat) xs : NoDup xs -> In x xs -> Permutation xs (x :: without x xs).
Proof.
  intros distinct there. apply Permutation_removed; [easy|].
  split; [now apply NoDup_without|]. split; [now apply length_without|]. intros y. apply in_without.
Qed.

Lemma member_permuted (x : nat) xs ys : Permutation xs ys -> member x xs = member x ys.
Proof. intros same_members. apply eq_true_iff_eq. now rewrite !member_true, same_members. Qed.

Lemma filter_permuted {T} (keep : T -> bool) xs ys :
  Permutation xs ys -> length (filter keep xs) = length (filter keep ys).
Proof. induction 1; cbn; repeat destruct (keep _); cbn; congruence. Qed.

Lemma sum_permuted {T} (f : T -> nat) xs ys : Permutation xs ys -> sum f xs = sum f ys.
Proof. intros. now apply Permutation_list_sum, Permutation_map. Qed.
