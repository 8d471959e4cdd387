(** * Averages, and the powers of 1 + 1/b *)

From Coq Require Export Lia Lqa Permutation.
From EdgeColor.Statements Require Export Chance.
From EdgeColor.Theory Require Export Lists.
Local Open Scope Q_scope.

Lemma rational_add a b : rational (a + b) == rational a + rational b.
Proof. unfold rational. now rewrite Nat2Z.inj_add, inject_Z_plus. Qed.

Lemma rational_mul a b : rational (a * b) == rational a * rational b.
Proof. unfold rational. now rewrite Nat2Z.inj_mul, inject_Z_mult. Qed.

Lemma rational_succ a : rational (S a) == 1 + rational a.
Proof. exact (rational_add 1 a). Qed.

Lemma rational_le a b : (a <= b)%nat -> rational a <= rational b.
Proof. intros. unfold rational. rewrite <- Zle_Qle. lia. Qed.

Lemma rational_nonneg a : 0 <= rational a.
Proof. apply (rational_le 0). lia. Qed.

Lemma rational_pos a : (0 < a)%nat -> 0 < rational a.
Proof. intros positive%rational_le. change (rational 1) with 1 in positive. lra. Qed.

Section Totals.
Context {T : Type}.
Implicit Types (xs ys : list T) (f g : T -> Q).

Lemma total_nil f : total [] f = 0.
Proof. easy. Qed.

Lemma total_cons x xs f : total (x :: xs) f = f x + total xs f.
Proof. easy. Qed.

Lemma total_app xs ys f : total (xs ++ ys) f == total xs f + total ys f.
Proof. induction xs; cbn [app]; rewrite ?total_cons, ?total_nil; lra. Qed.

Lemma total_le xs f g : (forall x, In x xs -> f x <= g x) -> total xs f <= total xs g.
Proof.
  induction xs as [|x xs IH]; intros below; [apply Qle_refl|]. rewrite !total_cons.
  apply Qplus_le_compat; auto with datatypes.
Qed.

Lemma total_ext xs f g : (forall x, In x xs -> f x == g x) -> total xs f == total xs g.
Proof. intros equal. apply Qle_antisym; apply total_le; intros x ?%equal; lra. Qed.

Lemma total_affine xs a b f :
  total xs (fun x => a + b * f x) == rational (length xs) * a + b * total xs f.
Proof.
  induction xs as [|x xs IH]; [change (0 == 0 * a + b * 0); ring|].
  cbn [length]. rewrite !total_cons, IH, rational_succ. ring.
Qed.

Lemma total_add xs f g : total xs (fun x => f x + g x) == total xs f + total xs g.
Proof. induction xs; rewrite ?total_cons, ?total_nil; lra. Qed.

Lemma total_permuted xs ys f : Permutation xs ys -> total xs f == total ys f.
Proof. induction 1; rewrite ?total_cons; lra. Qed.

Lemma total_rational xs (f : T -> nat) : total xs (fun x => rational (f x)) == rational (sum f xs).
Proof. induction xs as [|x xs IH]; [easy|]. now rewrite total_cons, sum_cons, rational_add, IH. Qed.

Lemma size_pos xs : xs <> [] -> 0 < rational (length xs).
Proof. intros. apply rational_pos. destruct xs; [easy|cbn; lia]. Qed.

Lemma average_le xs f g : (forall x, In x xs -> f x <= g x) -> average xs f <= average xs g.
Proof.
  intros. apply Qmult_le_compat_r; [now apply total_le|apply Qinv_le_0_compat, rational_nonneg].
Qed.

Lemma average_affine xs a b f : xs <> [] ->
  average xs (fun x => a + b * f x) == a + b * average xs f.
Proof. intros ?%size_pos. unfold average. rewrite total_affine. field. lra. Qed.

Lemma average_le_affine xs a b f g : xs <> [] -> (forall x, In x xs -> f x <= a + b * g x) ->
  average xs f <= a + b * average xs g.
Proof. intros. rewrite <- average_affine by easy. now apply average_le. Qed.

Lemma average_below xs f a : xs <> [] -> (forall x, In x xs -> f x <= a) -> average xs f <= a.
Proof.
  intros some below. eapply Qle_trans; [apply (average_le_affine xs a 0 f f some)|lra].
  intros x ?%below. lra.
Qed.

Lemma average_nonneg xs f : (forall x, 0 <= f x) -> 0 <= average xs f.
Proof.
  intros each. apply Qmult_le_0_compat; [|apply Qinv_le_0_compat, rational_nonneg].
  induction xs as [|x xs]; [apply Qle_refl|]. rewrite total_cons. specialize (each x). lra.
Qed.

Lemma average_permuted xs ys f : Permutation xs ys -> average xs f == average ys f.
Proof. intros same. unfold average. now rewrite (total_permuted _ _ f same), same. Qed.

(** A fair die whose sides are a multiple of the options gives a uniform draw. *)
Lemma average_rolled xs default f sides : (0 < sides)%nat -> Nat.divide (length xs) sides ->
  average (seq 0 sides) (fun roll => f (nth (roll mod length xs) xs default)) == average xs f.
Proof.
  intros some_side [k ->]. assert (0 < k /\ 0 < length xs)%nat as [some_round some] by nia.
  assert (rounds : forall j, fold_right Qplus 0
    (map (fun roll => f (nth (roll mod length xs) xs default)) (seq 0 (j * length xs)))
    == rational j * total xs f).
  { induction j as [|j IH]; [change (0 == 0 * total xs f); ring|].
    rewrite Nat.mul_succ_l, seq_app, map_app.
    assert (join : forall us ws,
      fold_right Qplus 0 (us ++ ws) == fold_right Qplus 0 us + fold_right Qplus 0 ws)
      by (intros us ws; induction us; cbn [app fold_right]; lra).
    rewrite join, IH, rational_succ.
    replace (map _ (seq _ (length xs))) with (map f xs); [fold (total xs f); ring|].
    set (g roll := f _).
    apply (nth_ext _ _ (f default) (g 0%nat)); rewrite !map_length, ?seq_length; [easy|].
    intros i within. rewrite !map_nth, seq_nth by easy. unfold g.
    now rewrite Nat.add_0_l, Nat.add_comm, Nat.mod_add, Nat.mod_small by lia. }
  unfold average, total at 1. rewrite rounds, seq_length, rational_mul.
  apply rational_pos in some_round, some. field. lra.
Qed.

End Totals.

(** ** Tapes *)

Section Tapes.
Context (sides : nat).

Lemma over_tapes_le turns : forall f g, (forall tape, f tape <= g tape) ->
  over_tapes sides turns f <= over_tapes sides turns g.
Proof. induction turns as [|n IH]; intros f g below; [apply below|]. apply average_le. auto. Qed.

Lemma some_roll : (0 < sides)%nat -> seq 0 sides <> [].
Proof. now destruct sides. Qed.

Lemma over_tapes_below turns a : (0 < sides)%nat -> forall f, (forall tape, f tape <= a) ->
  over_tapes sides turns f <= a.
Proof.
  intros some%some_roll. induction turns as [|n IH]; intros f below; [apply below|].
  apply average_below; auto.
Qed.

Lemma over_tapes_affine turns a b : (0 < sides)%nat -> forall f g,
  (forall tape, f tape <= a + b * g tape) ->
  over_tapes sides turns f <= a + b * over_tapes sides turns g.
Proof.
  intros some%some_roll. induction turns as [|n IH]; intros f g below; [apply below|].
  apply average_le_affine; auto.
Qed.

End Tapes.

(** ** The powers of 1 + 1/b *)

Fixpoint power (b n : nat) : Q := match n with O => 1 | S n => (1 + / rational b) * power b n end.

Section Powers.
Context (b : nat).
Notation ε := (/ rational b).

Lemma step_nonneg : 0 <= ε.
Proof. apply Qinv_le_0_compat, rational_nonneg. Qed.

Lemma power_add m n : power b (m + n) == power b m * power b n.
Proof. induction m as [|m IH]; cbn [power Nat.add]; rewrite ?IH; ring. Qed.

Lemma bernoulli n : 1 + ε * rational n <= power b n.
Proof.
  pose proof step_nonneg. induction n as [|n IH]; [change (1 + ε * 0 <= 1); lra|].
  pose proof (Qmult_le_0_compat _ _ step_nonneg (rational_nonneg n)).
  cbn [power]. rewrite rational_succ. nra.
Qed.

Lemma power_ge_1 n : 1 <= power b n.
Proof.
  pose proof (bernoulli n). pose proof (Qmult_le_0_compat _ _ step_nonneg (rational_nonneg n)). lra.
Qed.

Lemma power_nonneg n : 0 <= power b n.
Proof. pose proof (power_ge_1 n). lra. Qed.

Lemma power_le m n : (m <= n)%nat -> power b m <= power b n.
Proof.
  intros. replace n with (m + (n - m))%nat by lia. rewrite power_add.
  pose proof (power_ge_1 m). pose proof (power_ge_1 (n - m)). nra.
Qed.

(** The powers lie above each of their tangents. *)
Lemma power_tangent m n : power b m * (1 + ε * (rational n - rational m)) <= power b n.
Proof.
  pose proof step_nonneg. destruct (Nat.le_ge_cases m n) as [order|order].
  - replace n with (m + (n - m))%nat by lia. rewrite power_add, rational_add.
    pose proof (bernoulli (n - m)). pose proof (power_nonneg m). nra.
  - induction order as [|m order IH]; [lra|]. cbn [power]. rewrite rational_succ.
    apply rational_le in order. pose proof (power_nonneg m).
    assert (0 <= power b m * (ε * ε * (1 + rational m - rational n)))
      by (repeat apply Qmult_le_0_compat; lra).
    lra.
Qed.

Context (positive : (0 < b)%nat).
Local Set Default Proof Using "positive".

Lemma whole_step : ε * rational b == 1.
Proof. apply rational_pos in positive. field. lra. Qed.

(** Up to b they lie below a line. This stands for e^x ≤ 1 + (e−1)x. *)
Lemma power_chord n : (n <= b)%nat -> power b n <= 1 + 2 * ε * rational n.
Proof.
  pose proof step_nonneg as nonneg. pose proof whole_step as one.
  assert (small : forall k, (k <= b)%nat -> 0 <= ε * rational k <= 1).
  { intros k ?%rational_le. pose proof (rational_nonneg k). nra. }
  intros within. enough (power b n <= 1 + ε * rational n + (ε * rational n) * (ε * rational n))
    by (pose proof (small n within); nra).
  induction n as [|n IH]; [change (rational 0) with 0; cbn [power]; lra|].
  cbn [power]. rewrite rational_succ. specialize (IH ltac:(lia)). specialize (small n ltac:(lia)).
  setoid_replace (ε * (1 + rational n)) with (ε + ε * rational n) by ring.
  set (x := ε * rational n) in *. assert (x * x <= x) by nra. nra.
Qed.

Lemma power_doubles k : rational (2 ^ k) <= power b (b * k).
Proof.
  induction k as [|k IH]; [apply power_ge_1|].
  rewrite Nat.pow_succ_r', Nat.mul_succ_r, power_add, rational_mul. change (rational 2) with 2.
  pose proof (bernoulli b) as twice. rewrite whole_step in twice.
  pose proof (rational_nonneg (2 ^ k)). nra.
Qed.

End Powers.
