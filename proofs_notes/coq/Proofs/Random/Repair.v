(** * Random-Color-One and the Repair that repeats it, on average

    The stake is (1 + 1/b)^L, where L is a limit on the steps. An unlucky draw raises L and a lucky
    one lowers it. This is the supermartingale of the corrected Theorem 4. *)

From EdgeColor.Logic Require Export Expectation.
From EdgeColor.Theory.Random Require Export PathLengths Harmonic.
From EdgeColor.Proofs Require Export Algorithms.

Lemma bag_draw_espec {Game : game} (share : nat -> Q) what b xs x :
  Nat.divide (length xs) sides -> (forall e, 0 <= share e)%Q -> (average xs share <= x)%Q ->
  ecosts (3 ⊖ 0) (draw_from_bag what (bag_value b)) x (Bag Int b xs)
    (fun r y => ∃ e, ⌜r = Int e⌝ ∗ ⌜y = share e⌝ ∗ Bag Int b xs ∗ ⌜In e xs⌝).
Proof.
  intros even nonneg enough. ebegin. learn (bag_distinct Int). intros distinct%distinct_options.
  with_strategy transparent [draw_from_bag] unfold draw_from_bag.
  erun. call (bag_iter_spec Int). erun. apply (ewp_draw share); [easy..|]. intros e there.
  apply ewp_wp. now bag_indexed xs e there.
Qed.

(** Every draw in a graph of m edges is uniform. *)
Definition fair {Game : game} (m : nat) : Prop := forall k, 1 <= k <= m + 2 -> Nat.divide k sides.

Section Repair.
Context {Game : game} (co : coloring_object) (even : fair (edge_count co)).
Implicit Types (c : coloring).
Notation n := (length (vertices co)).
Local Set Default Proof Using "Type even".

Lemma uncolored_draw_espec (share : nat -> Q) what c x : 0 < ell co c ->
  (forall e, 0 <= share e)%Q -> (average (uncolored co c) share <= x)%Q ->
  ecosts (3 ⊖ 0) (draw_from_bag what (bag_value (co_uncolored co))) x (Coloring co c)
    (fun r y => ∃ e, ⌜r = Int e⌝ ∗ ⌜y = share e⌝ ∗ Coloring co c ∗ ⌜In e (uncolored co c)⌝).
Proof.
  intros some_edge nonneg enough. ebegin. exchange (bag_lent co c).
  intros es rest same_edges given_back.
  ecall (bag_draw_espec share).
  - apply even. rewrite same_edges. pose proof (ell_le_edges co c). unfold ell in *. lia.
  - now rewrite (average_permuted _ _ _ same_edges).
  - intros e there%(Permutation_in _ same_edges). exchange given_back. finish.
Qed.

(** Lemma 10, for any function [φ] of a bound on the flipped path. *)
Theorem random_color_one_espec (φ : nat -> Q) x c t ms : 0 < ell co c -> (forall w, 0 <= φ w)%Q ->
  (over_draws co c (fun v α => φ (reach co c v α)) <= x)%Q ->
  espec (Call "random_color_one" [coloring_value co]) x
    (Coloring co c ∗ steps t ∗ history ms)
    (fun _ y => ∃ w c' t' flips v e, ⌜y = φ w⌝ ∗ Coloring co c' ∗ steps t' ∗
       history (flips ++ FanOpened v :: ms) ∗ ⌜centers_opened flips = [] /\ incident co e v⌝ ∗
       ⌜gains e c c'⌝ ∗ ⌜edges_flipped flips < n⌝ ∗ ⌜edges_flipped flips <= w⌝ ∗
       ⌜t' <= t + 5 * degree co v + 5 * edges_flipped flips + 6 + palette co⌝).
Proof.
  intros some_edge nonneg enough. eenter.
  2: { intros returned first last at_first at_last.
       apply (random_color_one_read co c t ms _ _ _ at_first), (describes_entailed _ _ _ at_last).
       flatten. intros w c' t' flips v e. intros. unfold colored_one.
       witness c'. witness t'. witness flips. witness v. witness e. finish. }
  learn coloring_facts. intros [_ loopless [no_clash _] _ _ _].
  pose (at_center v := average (missing_at co c v) (fun α => φ (reach co c v α))).
  assert (center_nonneg : forall v, (0 <= at_center v)%Q) by (intros; now apply average_nonneg).

  (* The edge. *)
  erun. ecall (uncolored_draw_espec (fun e => average (both_ends co e) at_center));
    [intros; now apply average_nonneg|].
  intros e [there blank]%in_uncolored.

  (* The center. *)
  erun; [now apply edge_in_range|].
  apply (ewp_draw at_center _ _ (both_ends co e)); [apply even; cbn; lia|easy|apply Qle_refl|].
  intros v at_v%(conj there)%incident_iff.

  (* α. *)
  erun. call missing_colors_spec; [eauto using incident_vertex|].
  intros options [distinct few] [_ are_missing]. erun.
  assert (same_options : Permutation options (missing_at co c v)).
  { apply NoDup_Permutation; [easy|apply missing_at_distinct|].
    intros γ. now rewrite in_missing_at. }
  apply (ewp_draw (fun α => φ (reach co c v α))); [|easy| |].
  { apply even. rewrite same_options. split; [pose proof (missing_at_some co c v)|].
    - destruct (missing_at co c v); [easy|cbn; lia].
    - unfold missing_at, all_colors, palette. rewrite length_filter_le, seq_length.
      pose proof (max_degree_le_edges co). lia. }
  { rewrite (average_permuted _ _ _ same_options). apply Qle_refl. }
  intros α [in_palette no_α]%are_missing.

  (* The rest is as in Color-One. *)
  apply ewp_wp. until_the_fan. call picked_spec.
  intros F β c' t' flips ((fan & β' & is_β' & ? & _) & is_β & <- & <- & <-) activated. intros.
  replace β' with β in * by congruence.
  witness (reach co c (center F) (fan_alpha F)). witness c'. witness t'. witness flips.
  witness (center F). witness (spoke F 0). finish; [eauto using flip_within_reach|lia].
Qed.

Context (b : nat) (positive : 0 < b) (wide : 5 * n <= b).
Notation K := (edge_count co * palette co).
Local Set Default Proof Using "All".

(** Twice the mean pays for the exponential moment. *)
Lemma draws_paid c L : multigraph co -> proper co c -> 0 < ell co c ->
  (over_draws co c (fun v α => power b (L + 5 * Nat.min n (reach co c v α)))
   <= power b (L + 10 * (Nat.min n (K / ell co c) + 1)))%Q.
Proof.
  intros loopless no_clash some_edge. set (μ := Nat.min n (K / ell co c) + 1).
  set (mean := over_draws co c (fun v α => rational (Nat.min n (reach co c v α)))).
  assert (small : (mean <= rational μ)%Q).
  { unfold μ. destruct (Nat.min_spec n (K / ell co c)) as [[_ ->]|[_ ->]].
    - eapply Qle_trans;
        [apply (over_draws_affine co c (rational (n + 1)) 0 _ (fun _ _ => 0%Q) some_edge)|lra].
      intros v α. pose proof (rational_le (Nat.min n (reach co c v α)) (n + 1) ltac:(lia)). lra.
    - eapply Qle_trans;
        [apply (over_draws_affine co c 0 1 _ (fun v α => rational (reach co c v α)) some_edge)|].
      { intros v α. pose proof (rational_le _ _ (Nat.le_min_r n (reach co c v α))). lra. }
      pose proof (expected_reach co c loopless no_clash).
      enough (rational K / rational (ell co c) <= rational (K / ell co c + 1))%Q by lra.
      apply Qle_shift_div_r; [now apply rational_pos|]. rewrite <- rational_mul. apply rational_le.
      pose proof (Nat.mul_succ_div_gt K (ell co c)). lia. }
  pose proof (power_nonneg b L) as base. pose proof (step_nonneg b) as step.
  eapply Qle_trans; [apply (over_draws_affine co c (power b L) (power b L * (10 * / rational b)) _
                              (fun v α => rational (Nat.min n (reach co c v α))) some_edge)|].
  - intros v α. rewrite power_add.
    pose proof (power_chord b positive (5 * Nat.min n (reach co c v α)) ltac:(lia)) as chord.
    rewrite rational_mul in chord. change (rational 5) with 5%Q in chord. nra.
  - fold mean. rewrite power_add. pose proof (bernoulli b (10 * μ)) as grown.
    rewrite rational_mul in grown. change (rational 10) with 10%Q in grown.
    pose proof (Qmult_le_0_compat _ _ base step). nra.
Qed.

(** What a Repair of [l] edges is allowed. *)
Definition repair_steps (l : nat) : nat := (6 * palette co + 11) * l + 10 * harmonic n K l.

Theorem random_repair_espec c cost :
  repair_steps (ell co c) <= cost -> completes_at (power b) co "_random_repair" c cost.
Proof.
  intros priced t ms L afforded. eenter. let z := current_balance in rename z into opening.
  apply (ewp_loop (fun l _ y => ∃ L' c' t' ms', ⌜y = power b L'⌝ ∗ Coloring co c' ∗ steps t' ∗
    history ms' ∗ balance opening ∗ ⌜l = ell co c'⌝ ∗
    ⌜t' + repair_steps l + L <= L' + (t + cost)⌝) (ell co c)); [finish; lia|].
  intros l [] y. flatten. intros L' c' t' ms' -> -> ahead.
  erun. call uncolored_len_spec. erun. ebranch; [intros some_left|intros; erun; finish; lia].
  learn coloring_facts. intros [_ loopless [no_clash _] _ _ _].
  set (μ := Nat.min n (K / ell co c') + 1).
  assert (split : repair_steps (ell co c')
                  = repair_steps (ell co c' - 1) + 10 * μ + 6 * palette co + 1).
  { unfold repair_steps, μ. destruct (ell co c'); [easy|]. rewrite Nat.sub_1_r.
    cbn [harmonic Nat.pred]. lia. }
  erun. ecall (random_color_one_espec (fun w => power b (L' - 10 * μ + 5 * Nat.min n w)));
    [intros; apply power_nonneg| |].
  { eapply Qle_trans; [now apply draws_paid|]. apply power_le. fold μ. lia. }
  intros w c'' t'' flips v e [_ at_v] gained short within one_cost. erun.
  apply (ell_gains co) in gained; [|eauto using incident_edge..].
  witness (ell co c' - 1). pose proof (degree_le_max co v). unfold palette in *. finish; lia.
Qed.

End Repair.
