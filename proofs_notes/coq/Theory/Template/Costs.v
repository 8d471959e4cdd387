(** * The sums behind Theorems 1 and 2, in integers

    A node of rank r costs [price r] steps for each of its edges. An edge lies in a chain of nodes
    of falling rank, so it costs at most [P r] in all if the potential [P] falls by the price at
    each. *)

From EdgeColor.Theory.Template Require Export Tours.

Definition pays (P price : nat -> nat) : Prop :=
  forall r lower, 1 <= r -> lower <= next_rank r -> price r + P lower <= P r.

(** ** The depth of the recursion *)

Definition depth (r : nat) : nat := if r <=? 1 then r else Nat.log2_up (r - 1) + 2.

Lemma depth_falls r lower : 1 <= r -> lower <= next_rank r -> depth lower < depth r.
Proof.
  intros positive below. pose proof (next_rank_cases r). unfold depth.
  destruct (Nat.leb_spec lower 1), (Nat.leb_spec r 1); try lia.
  pose proof (Nat.log2_up_double (lower - 1)).
  pose proof (Nat.log2_up_le_mono (2 * (lower - 1)) (r - 1 + 1)).
  destruct (Nat.log2_up_spec (r - 1)) as [_ high]; [lia|].
  pose proof (Nat.log2_up_pos (r - 1)). destruct (Nat.log2_up (r - 1)) as [|k]; [lia|].
  enough (Nat.log2_up (lower - 1) <= k) by lia.
  apply Nat.log2_up_le_pow2; [lia|]. rewrite Nat.pow_succ_r' in high. lia.
Qed.

Lemma depth_pays k : pays (fun r => k * depth r) (fun _ => k).
Proof. intros r lower positive below. pose proof (depth_falls r lower positive below). nia. Qed.

Lemma depth_le_log r d : r <= d -> depth r <= Nat.log2_up d + 2.
Proof.
  pose proof (Nat.log2_up_le_mono (r - 1) d). unfold depth. destruct (Nat.leb_spec r 1); lia.
Qed.

Lemma depth_le_root r s : r <= s * s -> depth r <= 2 * s.
Proof.
  destruct s as [|s]; [now intros ->%Nat.le_0_r|]. intros ->%depth_le_log.
  pose proof (Nat.log2_up_mul_above (S s) (S s)). pose proof (Nat.log2_up_lt_lin (S s)). lia.
Qed.

(** ** A weight that falls by d+1 at each node *)

(** It is about 3r, with the small cases adjusted so that it always falls by enough. *)
Definition weight (r : nat) : nat :=
  match r with 0 => 0 | 1 => 3 | 2 => 6 | 3 => 10 | 4 => 15 | _ => 3 * r + 4 end.

Lemma weight_cases r :
  r <= 2 /\ weight r = 3 * r \/ 3 <= r <= 4 /\ weight r = 5 * r - 5 \/
  5 <= r /\ weight r = 3 * r + 4.
Proof. destruct r as [|[|[|[|[|r]]]]]; cbv [weight]; lia. Qed.

Lemma weight_pays : pays weight (fun r => Nat.max 2 r + 1).
Proof.
  intros r lower. pose proof (next_rank_cases r).
  pose proof (weight_cases r). pose proof (weight_cases lower). lia.
Qed.

Lemma weight_squared r d : d = Nat.max 2 r -> weight r * weight r <= 9 * (d * (d + 4)).
Proof.
  intros degree. assert (linear : weight r <= 3 * d + 4) by (pose proof (weight_cases r); lia).
  rewrite (Nat.mul_le_mono _ _ _ _ linear linear). lia.
Qed.

(** ** Color-Many

    The calls in one Repair are counted in blocks of d+1. A block multiplies ℓ by at most 7/9. *)

(** After so many [calls], ℓ has fallen from [start] to [l]. Of them, [b] blocks of [p] are whole,
    and [j] more have been made. *)
Definition decayed (p start calls l : nat) : Prop :=
  exists b j, calls = b * p + j /\ j < p /\
    9 ^ b * (l * (7 * p + 2 * j)) <= 7 ^ b * start * (7 * p).

Lemma decayed_start p l : 0 < p -> decayed p l 0 l.
Proof. exists 0, 0. cbn [Nat.pow]. lia. Qed.

(** One more call, which makes the progress of Theorem 25. *)
Lemma decayed_call p start calls l l' : 0 < l -> 2 * l <= 7 * p * (l - l') ->
  decayed p start calls l -> decayed p start (calls + 1) l'.
Proof.
  intros positive progress (b & j & -> & in_block & small).
  assert (bernoulli : l' * (7 * p + 2 * (j + 1)) <= l * (7 * p + 2 * j)).
  { remember (l - l') as gain. replace l with (l' + gain) in * by (destruct gain; lia). nia. }
  apply (Nat.mul_le_mono_l _ _ (9 ^ b)) in bernoulli.
  destruct (Nat.eq_dec p (j + 1)) as [->|]; [exists (S b), 0|exists b, (j + 1)];
    rewrite ?Nat.pow_succ_r'; lia.
Qed.

(** The block [b] begins only in a node whose weight is at most T·(8/9)^b. *)
Definition may_begin (T w b : nat) : bool := 9 ^ b * w <=? 8 ^ b * T.

(** How many blocks may begin in a node of weight [w]. *)
Definition blocks (T w : nat) : nat := length (filter (may_begin T w) (seq 0 (8 * T))).

Lemma block_counted T w b : 1 <= w -> 9 ^ b * w <= 8 ^ b * T -> b < blocks T w.
Proof.
  intros positive begins.
  assert (bounded : b < 8 * T).
  { assert (bernoulli : 8 ^ b * (8 + b) <= 8 * 9 ^ b).
    { clear. induction b; [easy|]. rewrite !Nat.pow_succ_r'. lia. }
    pose proof (Nat.pow_nonzero 8 b). apply (Nat.mul_le_mono_l _ _ (9 ^ b)) in positive.
    apply (Nat.mul_lt_mono_pos_l (8 ^ b)); lia. }
  unfold lt. rewrite <- (seq_length (S b) 0). apply NoDup_incl_length; [apply seq_NoDup|].
  intros earlier within%in_seq. apply filter_In. split; [apply in_seq; lia|]. apply Nat.leb_le.
  assert (before : earlier <= b) by lia. clear - before begins.
  induction before as [|b _ IH]; [easy|]. apply IH. rewrite !Nat.pow_succ_r' in begins. lia.
Qed.

(** Euler-Color calls Color-Many only while ℓ·n ≥ 2md, and Prune has left ℓ ≤ 3m/(d+4). *)
Lemma call_counted s r m n d start calls l : 1 <= r -> d = Nat.max 2 r -> 0 < m -> n <= s * s ->
  start * (d + 4) <= 3 * m -> 2 * m * d <= l * n -> decayed (d + 1) start calls l ->
  calls < (d + 1) * blocks (4 * s) (weight r).
Proof.
  intros ranked degree some_edge few_vertices pruned many_left (b & j & -> & in_block & small).
  enough (counted : b < blocks (4 * s) (weight r)) by (clear - in_block counted; nia).
  apply block_counted; [pose proof (weight_cases r); lia|].
  assert (fallen : 9 ^ b * l <= 7 ^ b * start).
  { apply (Nat.mul_le_mono_pos_r _ _ (7 * (d + 1))); [|clear - small]; lia. }
  assert (low_degree : 9 ^ b * (2 * (d * (d + 4))) <= 7 ^ b * (3 * (s * s))).
  { apply (Nat.mul_le_mono_pos_r _ _ m some_edge).
    pose proof (Nat.mul_le_mono_l _ _ (9 ^ b * (d + 4)) many_left) as by_test.
    pose proof (Nat.mul_le_mono_l _ _ (n * (d + 4)) fallen) as by_decay.
    pose proof (Nat.mul_le_mono_l _ _ (7 ^ b) (Nat.mul_le_mono _ _ _ _ pruned few_vertices))
      as by_prune.
    clear - by_test by_decay by_prune. lia. }
  assert (ratio : 9 ^ b * 7 ^ b <= 8 ^ b * 8 ^ b).
  { rewrite <- !Nat.pow_mul_l. apply Nat.pow_le_mono_l. lia. }
  apply Nat.square_le_simpl_nonneg; [lia|].
  apply weight_squared, (Nat.mul_le_mono_l _ _ (9 ^ b * 9 ^ b)) in degree.
  apply (Nat.mul_le_mono_l _ _ (9 ^ b)) in low_degree.
  apply (Nat.mul_le_mono_l _ _ (s * s)) in ratio.
  clear - degree low_degree ratio. lia.
Qed.

(** One term for each block, which follows the weight while that block may begin. *)
Definition stairs (T w : nat) : nat := sum (fun b => Nat.min w (8 ^ b * T / 9 ^ b)) (seq 0 (8 * T)).

(** The stairs fall by at least what the weight falls, for each block that may begin. *)
Lemma stairs_fall T w lower fall : fall + lower <= w ->
  fall * blocks T w + stairs T lower <= stairs T w.
Proof.
  intros falls. unfold blocks, stairs. rewrite length_filter, <- sum_scale, <- sum_add.
  apply sum_le. intros b _. unfold may_begin.
  destruct (Nat.leb_spec (9 ^ b * w) (8 ^ b * T)) as [begins|]; cbn [Nat.b2n]; [|lia].
  apply Nat.div_le_lower_bound in begins; [lia|now apply Nat.pow_nonzero].
Qed.

(** The terms are at most those of a geometric series. *)
Lemma stairs_le T w : stairs T w <= 9 * T.
Proof.
  unfold stairs. generalize (8 * T) as k. intros k. set (term b := Nat.min w (8 ^ b * T / 9 ^ b)).
  assert (geometric : 9 ^ k * sum term (seq 0 k) + 8 ^ k * (9 * T) <= 9 ^ k * (9 * T)).
  { induction k as [|k IH]; [cbn; lia|].
    assert (9 ^ k * term k <= 8 ^ k * T).
    { rewrite <- (Nat.mul_div_le (8 ^ k * T) (9 ^ k)) by now apply Nat.pow_nonzero.
      apply Nat.mul_le_mono_l, Nat.le_min_r. }
    rewrite seq_S, sum_app, sum_cons, !Nat.pow_succ_r'. change (sum term []) with 0.
    change (0 + k) with k. lia. }
  pose proof (Nat.pow_nonzero 9 k). apply (Nat.mul_le_mono_pos_l _ _ (9 ^ k)); lia.
Qed.

(** ** Color-One

    The calls cost 10·ℓ·n, with ℓ·n < 2md, which is small if d is, and ℓ ≤ 3m/(d+4) otherwise. *)

Definition one_by_one_price (s r : nat) : nat :=
  if r <=? s + 1 then 20 * Nat.max 2 r else 30 * (s * s / (r - 2) + 1).

Lemma one_by_one_cost s r m n d l : 1 <= s -> d = Nat.max 2 r -> n <= s * s ->
  l * (d + 4) <= 3 * m -> l * n < 2 * m * d -> 10 * n * l <= m * one_by_one_price s r.
Proof.
  intros positive degree few_vertices pruned few_left. unfold one_by_one_price. rewrite <- degree.
  destruct (Nat.leb_spec r (s + 1)); [lia|].
  assert (rounded : n <= (d + 4) * S (s * s / (r - 2))).
  { pose proof (Nat.mul_succ_div_gt (s * s) (r - 2)).
    pose proof (Nat.mul_le_mono_r (r - 2) (d + 4) (S (s * s / (r - 2)))). lia. }
  apply (Nat.mul_le_mono_l _ _ l) in rounded.
  apply (Nat.mul_le_mono_l _ _ (S (s * s / (r - 2)))) in pruned. clear - rounded pruned. lia.
Qed.

(** At high degrees the price at least doubles from a node to its half. *)
Definition high_potential (s r : nat) : nat := if r <=? s + 1 then 0 else 2 * s - s * s / (r - 2).

Lemma high_potential_pays s : 1 <= s ->
  pays (high_potential s) (fun r => if r <=? s + 1 then 0 else s * s / (r - 2)).
Proof.
  intros positive r lower ranked below. pose proof (next_rank_cases r). unfold high_potential.
  assert (at_most_s : forall x, s + 1 < x -> s * s / (x - 2) <= s).
  { intros x high. apply Nat.div_le_upper_bound, Nat.mul_le_mono_r; lia. }
  pose proof (at_most_s r). pose proof (at_most_s lower).
  destruct (Nat.leb_spec r (s + 1)), (Nat.leb_spec lower (s + 1)); try lia.
  enough (2 * (s * s / (r - 2)) <= s * s / (lower - 2)) by lia.
  apply Nat.div_le_lower_bound; [lia|].
  transitivity ((r - 2) * (s * s / (r - 2))); [|apply Nat.mul_div_le; lia].
  rewrite Nat.mul_assoc. apply Nat.mul_le_mono_r. lia.
Qed.

(** ** Euler-Color, on at most s² vertices

    A call of Color-Many costs 165 steps for each edge. The four terms of the potential pay for
    those calls, for Color-One at low and at high degrees, and for the rounding of a division. *)

Definition euler_price (s r : nat) : nat :=
  165 * ((Nat.max 2 r + 1) * blocks (4 * s) (weight r)) + one_by_one_price s r.

Definition euler_potential (s r : nat) : nat :=
  165 * stairs (4 * s) (weight r) + 20 * Nat.min (weight r) (10 * s) + 30 * high_potential s r
  + 30 * depth r.

Lemma euler_potential_pays s : 1 <= s -> pays (euler_potential s) (euler_price s).
Proof.
  intros positive r lower ranked below. unfold euler_potential, euler_price, one_by_one_price.
  pose proof (weight_pays r lower ranked below) as lighter. cbv beta in lighter.
  pose proof (stairs_fall (4 * s) _ _ _ lighter). pose proof (depth_falls r lower ranked below).
  pose proof (high_potential_pays s positive r lower ranked below) as high. cbv beta in high.
  assert (weight r <= 3 * r + 4) by (pose proof (weight_cases r); lia).
  destruct (Nat.leb_spec r (s + 1)); lia.
Qed.

Lemma euler_potential_le s r : r <= s * s -> euler_potential s r <= 626 * (10 * s).
Proof.
  intros shallow%depth_le_root. pose proof (stairs_le (4 * s) (weight r)).
  unfold euler_potential, high_potential. destruct (r <=? s + 1); lia.
Qed.
