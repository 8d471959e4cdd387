(** * The heart of Lemma 10: the paths of all draws are short together

    A walk along two colors can be retraced, and one that starts where its second color is missing
    has no past. So walks from different starts never take the same edge in the same direction with
    the same second color, and there are only 2m(d+1) ways to do that. *)

From EdgeColor.Theory.Random Require Export Averages.
From EdgeColor.Theory.ColorOne Require Export Activation.

Lemma NoDup_flat_map {T U} (f : T -> list U) xs : NoDup xs -> (forall x, NoDup (f x)) ->
  (forall x y z, In z (f x) -> In z (f y) -> x = y) -> NoDup (flat_map f xs).
Proof.
  intros distinct each apart. induction distinct as [|x xs absent _ IH]; [constructor|].
  apply NoDup_app. repeat split; auto. intros z here (y & ? & there)%in_flat_map.
  now rewrite (apart x y z) in absent.
Qed.

Lemma sum_flat_map {T U} (f : U -> nat) (g : T -> list U) xs :
  sum f (flat_map g xs) = sum (fun x => sum f (g x)) xs.
Proof. induction xs as [|x xs IH]; [easy|]. cbn [flat_map]. now rewrite sum_app, IH. Qed.

Lemma total_counted (f : nat -> Q) vs ws : NoDup vs -> incl ws vs ->
  (total ws f == total vs (fun v => rational (sum (fun w => Nat.b2n (v =? w)) ws) * f v))%Q.
Proof.
  intros distinct. induction ws as [|w ws IH].
  - intros _. clear distinct. induction vs as [|v vs IH]; [easy|]. rewrite total_cons, <- IH.
    change (0 == 0 * f v + 0)%Q. ring.
  - intros [there within]%incl_cons_inv. rewrite total_cons, IH by easy.
    rewrite !(total_permuted _ _ _ (Permutation_without w vs distinct there)), !total_cons.
    rewrite sum_cons, Nat.eqb_refl, rational_add. change (rational (Nat.b2n true)) with 1%Q.
    rewrite (total_ext _ (fun v => rational (sum _ (w :: ws)) * f v)%Q
               (fun v => rational (sum (fun w => Nat.b2n (v =? w)) ws) * f v)%Q); [ring|].
    intros v [_ other%Nat.eqb_neq]%in_without. now rewrite sum_cons, other.
Qed.

Section Walks.
Context (G : graph) (c : coloring).

Definition all_colors : list nat := seq 1 (palette G).
Definition missing_at (v : nat) : list nat := filter (is_missing G c v) all_colors.

Lemma in_all_colors γ : In γ all_colors <-> 1 <= γ <= palette G.
Proof. unfold all_colors. rewrite in_seq. lia. Qed.

Lemma in_missing_at v γ : In γ (missing_at v) <-> 1 <= γ <= palette G /\ missing G c v γ.
Proof.
  unfold missing_at. rewrite filter_In, in_all_colors. now destruct (is_missing_spec G c v γ).
Qed.

Lemma missing_at_distinct v : NoDup (missing_at v).
Proof. apply NoDup_filter, seq_NoDup. Qed.

Lemma missing_at_some v : missing_at v <> [].
Proof. destruct (some_missing G c v) as [γ there%in_missing_at]. now destruct (missing_at v). Qed.

(** The walk is at [v], and takes γ next and δ after that. *)
Definition onward (place : nat * nat * nat) : list (nat * nat * nat) :=
  let '(v, γ, δ) := place in
  match edge_colored G c v γ with
  | Some e => if member δ all_colors then [(other_end G e v, δ, γ)] else []
  | None => []
  end.

(** Where the walks from these places arrive within k steps. *)
Fixpoint trail (k : nat) (places : list (nat * nat * nat)) : list (nat * nat * nat) :=
  match k with 0 => [] | S k => flat_map onward places ++ trail k (flat_map onward places) end.

(** The lengths of the αβ-paths from v, for all β. *)
Definition reach (v α : nat) : nat :=
  sum (fun β => length (trail (length (vertices G)) [(v, β, α)])) all_colors.

(** The average over the three draws of Random-Color-One. *)
Definition over_draws (f : nat -> nat -> Q) : Q :=
  average (uncolored G c) (fun e =>
    average (both_ends G e) (fun v => average (missing_at v) (f v))).

Lemma over_draws_affine a b f g : 0 < ell G c -> (forall v α, f v α <= a + b * g v α)%Q ->
  (over_draws f <= a + b * over_draws g)%Q.
Proof.
  unfold ell. intros some below. apply average_le_affine; [now destruct uncolored|]. intros e _.
  apply average_le_affine; [easy|]. intros v _. apply average_le_affine; auto using missing_at_some.
Qed.

Lemma in_onward v γ δ next : In next (onward (v, γ, δ)) ->
  exists e, next = (other_end G e v, δ, γ) /\ incident G e v /\ c e = Some γ /\ In δ all_colors.
Proof.
  cbn [onward]. destruct edge_colored as [e|] eqn:found; [|easy].
  apply edge_colored_some in found as []. destruct (member_spec δ all_colors); [|easy].
  intros [<-|[]]. eauto.
Qed.

Lemma trail_later k : forall places,
  trail (S k) places = flat_map onward (places ++ trail k places).
Proof.
  induction k as [|k IH]; intros places; [cbn; now rewrite !app_nil_r|].
  rewrite flat_map_app. cbn [trail] in *. now rewrite IH.
Qed.

Lemma trail_app k : forall some more,
  length (trail k (some ++ more)) = length (trail k some) + length (trail k more).
Proof.
  induction k as [|k IH]; [easy|]. intros. cbn [trail]. rewrite flat_map_app, !app_length, IH. lia.
Qed.

Lemma trail_sum k places : length (trail k places) = sum (fun p => length (trail k [p])) places.
Proof.
  induction places as [|p places IH]; [now induction k|].
  now rewrite sum_cons, <- IH, <- trail_app.
Qed.

Context (loopless : multigraph G) (no_clash : proper G c).

Lemma walk_in_trail γ δ v vs es : walks G c γ δ v vs es -> In γ all_colors -> In δ all_colors ->
  forall k, length es <= k -> length es <= length (trail k [(v, γ, δ)]).
Proof using no_clash.
  induction 1 as [|γ δ v e vs es at_v colored _ IH]; intros first second k short; [cbn; lia|].
  destruct k as [|k]; [easy|]. cbn [trail flat_map onward].
  rewrite (edge_colored_is G c v γ e), (proj2 (member_true _ _) second) by easy.
  apply le_n_S, IH, le_S_n; easy.
Qed.

(** Whatever β is, the flip is within the reach of the center and α. *)
Theorem flip_within_reach F β c' flips : c_fan G c F -> 1 <= β <= palette G ->
  activation G c F β c' flips -> edges_flipped flips <= reach (center F) (fan_alpha F).
Proof using no_clash.
  intros fan second%in_all_colors activated.
  pose proof (activation_short _ _ _ _ _ _ fan activated) as short.
  destruct activated as [_|vs es i j c1 _ walk path]; [apply Nat.le_0_l|].
  pose proof (kempe_length path). cbn [edges_flipped map list_sum fold_right] in *.
  unfold reach. rewrite (sum_without _ β) by (easy || apply seq_NoDup).
  enough (length es <= length (trail (length (vertices G)) [(center F, β, fan_alpha F)])) by lia.
  apply (walk_in_trail _ _ _ _ _ walk second); [apply in_all_colors, fan|lia].
Qed.

Lemma trail_distinct k starts : NoDup starts ->
  (forall v β α, In (v, β, α) starts -> missing G c v α) -> NoDup (trail k starts).
Proof using no_clash.
  intros distinct no_past. induction k as [|k IH]; [constructor|].
  rewrite trail_later. apply NoDup_flat_map.
  - apply NoDup_app. repeat split; [easy..|]. intros [[v β] α] absent%no_past.
    destruct k; [easy|]. rewrite trail_later.
    intros ([[u γ] δ] & _ & (e & [= -> -> ->] & at_u & colored & _)%in_onward)%in_flat_map.
    now apply (absent e); [apply incident_other_end|].
  - intros [[v γ] δ]. cbn [onward].
    destruct edge_colored; [destruct member|]; now repeat constructor.
  - intros [[v γ] δ] [[u γ'] δ'] next (e & -> & at_v & colored & _)%in_onward.
    intros (f & [= meet <- <-] & at_u & also & _)%in_onward.
    assert (e = f) as <-.
    { apply (no_clash (other_end G e v) e f γ); [|rewrite meet|easy..];
        now apply incident_other_end. }
    now rewrite <- (other_end_twice G e v), meet, other_end_twice.
Qed.

Theorem reaches_together :
  sum (fun v => sum (reach v) (missing_at v)) (vertices G) <= 2 * (edge_count G * palette G).
Proof using no_clash.
  set (starts := flat_map (fun v => flat_map (fun α => flat_map (fun β => [(v, β, α)]) all_colors)
                                      (missing_at v)) (vertices G)).
  set (arrivals := flat_map (fun e => flat_map (fun w =>
         map (fun δ => (w, δ, number (maybe_int (c e)))) all_colors) (both_ends G e)) (edges G)).
  transitivity (length (trail (length (vertices G)) starts)); [|transitivity (length arrivals)].
  - rewrite trail_sum. unfold starts. rewrite sum_flat_map. apply sum_le. intros v _.
    rewrite sum_flat_map. apply sum_le. intros α _. rewrite sum_flat_map. apply sum_le. intros β _.
    rewrite sum_cons. lia.
  - apply NoDup_incl_length; [apply trail_distinct|].
    + apply NoDup_flat_map; [apply vertices_distinct|intros v|].
      * apply NoDup_flat_map; [apply missing_at_distinct|intros α|].
        -- apply NoDup_flat_map; [apply seq_NoDup|now repeat constructor|].
           now intros ? ? ? [<-|[]] [[=]|[]].
        -- now intros ? ? ? (? & _ & [<-|[]])%in_flat_map (? & _ & [[=]|[]])%in_flat_map.
      * now intros ? ? ? (? & _ & (? & _ & [<-|[]])%in_flat_map)%in_flat_map
          (? & _ & (? & _ & [[=]|[]])%in_flat_map)%in_flat_map.
    + now intros v β α
        (? & _ & (? & []%in_missing_at &
           (? & _ & [[= <- <- <-]|[]])%in_flat_map)%in_flat_map)%in_flat_map.
    + destruct (length (vertices G)); [easy|]. rewrite trail_later.
      intros ? ([[v γ] δ] & _ & (e & -> & at_v & colored & ?)%in_onward)%in_flat_map.
      apply incident_other_end, incident_iff in at_v as [].
      apply in_flat_map. exists e. split; [easy|]. apply in_flat_map. eexists.
      split; [eassumption|]. rewrite colored. apply in_map_iff. now exists δ.
  - unfold arrivals. rewrite length_flat_map, (sum_ext _ (fun _ => 2 * palette G)), sum_const.
    + unfold edge_count. lia.
    + intros e _. cbn [both_ends flat_map]. unfold all_colors.
      rewrite !app_length, !map_length, seq_length. cbn [length]. lia.
Qed.

(** A vertex misses more colors than it has uncolored edges. *)
Lemma ends_le_missing v :
  sum (fun w => Nat.b2n (v =? w)) (flat_map (both_ends G) (uncolored G c)) <= length (missing_at v).
Proof using loopless.
  transitivity (length (filter (fun e => if c e then false else true) (edges_at G v))).
  - unfold uncolored, edges_at. destruct loopless as [_ no_loop].
    induction (edges G) as [|e es IH]; [easy|].
    specialize (IH (fun f H => no_loop f (or_intror H))).
    destruct (no_loop e (or_introl eq_refl)). cbn [filter].
    destruct (c e) eqn:color; cbn [flat_map both_ends app]; rewrite ?sum_cons;
      destruct (Nat.eqb_spec v (fst (ends_of G e))), (Nat.eqb_spec v (snd (ends_of G e)));
      cbn [orb filter Nat.b2n]; rewrite ?color; cbn [length]; lia.
  - pose proof (present_le_colored G c v all_colors (seq_NoDup _ _)) as present.
    pose proof (degree_le_max G v) as few. unfold missing_at, degree in *.
    assert (colors : length (filter (is_missing G c v) all_colors)
      + length (filter (fun γ => negb (is_missing G c v γ)) all_colors) = length all_colors).
    { clear. induction all_colors as [|γ γs]; [easy|]. cbn. destruct is_missing; cbn; lia. }
    assert (length (filter (fun e => if c e then false else true) (edges_at G v))
      + length (filter (fun e => if c e then true else false) (edges_at G v))
      = length (edges_at G v)).
    { clear. induction (edges_at G v) as [|e es]; [easy|]. cbn. destruct (c e); cbn; lia. }
    unfold all_colors at 3 in colors. rewrite seq_length in colors. unfold palette in colors. lia.
Qed.

(** Lemma 10, with no program. *)
Theorem expected_reach :
  (over_draws (fun v α => rational (reach v α))
   <= rational (edge_count G * palette G) / rational (ell G c))%Q.
Proof using loopless no_clash.
  unfold over_draws, average at 1.
  apply Qmult_le_compat_r; [|apply Qinv_le_0_compat, rational_nonneg].
  set (mean v := average (missing_at v) (fun α => rational (reach v α))).
  change (total (uncolored G c) (fun e => average (both_ends G e) mean)
          <= rational (edge_count G * palette G))%Q.
  assert (halves : (2 * total (uncolored G c) (fun e => average (both_ends G e) mean)
                    == total (flat_map (both_ends G) (uncolored G c)) mean)%Q).
  { induction (uncolored G c) as [|e es IH]; [easy|]. cbn [flat_map].
    rewrite total_app, total_cons, <- IH. unfold average at 1.
    change (rational (length (both_ends G e))) with 2%Q. field. }
  pose proof (rational_le _ _ reaches_together) as together.
  rewrite rational_mul, <- total_rational in together. change (rational 2) with 2%Q in together.
  enough (total (flat_map (both_ends G) (uncolored G c)) mean
          <= total (vertices G) (fun v => rational (sum (reach v) (missing_at v))))%Q by lra.
  rewrite (total_counted mean (vertices G)); [|apply vertices_distinct|].
  - apply total_le. intros v _. eapply Qle_trans.
    + apply Qmult_le_compat_r; [apply rational_le, ends_le_missing|].
      apply average_nonneg. intros. apply rational_nonneg.
    + unfold mean, average. rewrite total_rational, Qmult_div_r; [apply Qle_refl|].
      pose proof (size_pos _ (missing_at_some v)). lra.
  - intros v (e & [? _]%in_uncolored & ?)%in_flat_map.
    now apply (incident_vertex G e), incident_iff.
Qed.

End Walks.
