(** * Lemmas 10 and 3, and Theorem 4

    One bound on an exponential moment gives both the mean, by a tangent, and the tail, by Markov's
    inequality. *)

From EdgeColor.Statements Require Export Draws.
From EdgeColor.Proofs Require Import Starts Random.Repair.

Lemma subgraph_own_vertices H G : subgraph_of H G -> length (vertices H) <= length (vertices G).
Proof.
  intros inside. apply NoDup_incl_length; [apply vertices_distinct|].
  now intros v [e [_ ?%incident_vertex]%(subgraph_incidence H G inside)]%in_vertices.
Qed.

Lemma random_repairs {Game : game} b s G (co : coloring_object) c :
  0 < b -> fair (edge_count G) -> 5 * length (vertices G) <= b ->
  1 <= s -> length (vertices G) <= s * s -> subgraph_of co G -> just_pruned co c (palette co) ->
  completes_at (power b) co "_random_repair" c (edge_count co * (18 + euler_price s (rank co))).
Proof.
  intros positive even wide some_root few_vertices inside [degree _ _ few].
  pose proof (subgraph_own_vertices _ _ inside). apply random_repair_espec; [|easy|lia|].
  - intros k ?. apply even. enough (edge_count co <= edge_count G) by lia.
    apply NoDup_incl_length; apply inside.
  - destruct (degree_from_rank co degree). pose proof (max_degree_le_edges co).
    pose proof (harmonic_price s (rank co) (edge_count co) (length (vertices co)) (max_degree co)
                  (ell co c)).
    unfold repair_steps, palette in *. lia.
Qed.

Theorem random_euler_color_espec {Game : game} b input : let G := whole_graph input in
  simple_graph G -> fair (edge_count G) -> 0 < b -> 5 * length (vertices G) <= b ->
  espec (Call "random_euler_color" [run_object input]) (power b (random_budget G))
    (colors (blank input) ∗ steps 0 ∗ history [])
    (fun _ y => ∃ L, ⌜y = power b L⌝ ∗ Result G (palette G) L).
Proof.
  intros G simple even positive wide.
  remember (Nat.sqrt (length (vertices G)) + 1) as s eqn:root. assert (some_root : 1 <= s) by lia.
  assert (few_vertices : length (vertices G) <= s * s)
    by (pose proof (Nat.sqrt_spec' (length (vertices G))); lia).
  assert (paid : pays (fun r => 18 * depth r + euler_potential s r)
                   (fun r => 18 + euler_price s r)).
  { intros r lower ranked below. pose proof (euler_potential_pays s some_root r lower ranked below).
    pose proof (depth_falls r lower ranked below). lia. }
  eenter. erun. ecall (d_plus_one_spec (power b) _ input _ false _ _ simple paid); fold G.
  - intros co c. now apply random_repairs.
  - assert (low_rank : rank G <= s * s) by now rewrite rank_le_degree, max_degree_le_vertices.
    pose proof (depth_le_root _ _ low_rank). pose proof (euler_potential_le _ _ low_rank).
    assert (each_edge : 41 * depth (rank G) + euler_potential s (rank G) + 20 <= 64 * 100 * s)
      by lia.
    apply (Nat.mul_le_mono_l _ _ (edge_count G)) in each_edge.
    unfold set_up_steps, random_budget. rewrite <- root. clear - each_edge. lia.
  - intros L. erun. finish.
Qed.

(** ** From specifications to averages of runs *)

Lemma fair_die {Game : game} m : Nat.divide (fact (m + 2)) sides -> fair m.
Proof.
  intros multiple k within. eapply Nat.divide_trans, multiple. clear multiple.
  induction (m + 2) as [|n IH]; [lia|]. change (fact (S n)) with (S n * fact n).
  destruct (Nat.eq_dec k (S n)) as [->|]; [apply Nat.divide_factor_l|].
  apply Nat.divide_mul_r, IH. lia.
Qed.

(** Every run ends, and its steps cover its work. *)
Lemma random_euler_ends input (P : moment -> Prop) : simple_graph (whole_graph input) ->
  (forall m, work m < work_in (steps_at m) -> P m) ->
  ends_well
    (running model (Call "random_euler_color" [run_object input]) (start_from (blank input)))
    (fun _ final => P (now final)).
Proof.
  intros simple covered.
  eapply ends_mono; [eapply ends_from; [now apply random_euler_color_spec|flatten; finish]|].
  intros r final (_ & _ & within). change (fst _) with 2 in within.
  apply covered. unfold work_in. lia.
Qed.

Theorem exponential_moment input b : let G := whole_graph input in simple_graph G ->
  0 < b -> 5 * length (vertices G) <= b ->
  random_euler_expects input (fun final => power b (steps_at final)) (power b (random_budget G)).
Proof.
  intros G simple positive wide. destruct (start_described (blank input)) as [sound laid].
  eapply (@expects_from reference (fact (edge_count G + 2)));
    [|apply lt_O_fact|apply power_nonneg|now apply (random_euler_ends input (fun _ => True))
    |exact sound|exact laid|].
  - intros Game even%fair_die. apply (opening_star []).
    exact (random_euler_color_espec b input simple even positive wide 0%Z).
  - intros r y m [[L at_last]%describes_some _]%describes_star.
    apply describes_star in at_last as [->%describes_pure [_ within]%result_read].
    now apply power_le.
Qed.

Theorem lemma_3_holds : lemma_3.
Proof.
  intros input G simple. set (B := random_budget G). set (b := S (5 * length (vertices G))).
  pose proof (exponential_moment input b simple ltac:(lia) ltac:(fold G; lia)) as moment.
  fold G B in moment. assert (positive : 0 < b) by lia.
  clearbody B b. pose proof (power_ge_1 b B).
  pose proof (rational_pos b positive).
  assert (0 <= rational b / power b B)%Q by (apply Qle_shift_div_l; lra).
  assert (in_steps : forall t, (rational (work_in t) == 100 * (rational t + 1))%Q)
    by (intros t; unfold work_in; now rewrite rational_mul, rational_add).
  apply (expects_affine _ _ _ _ _ _ (100 * (rational B - rational b + 1))
           (100 * (rational b / power b B)) _ moment);
    [|lra|rewrite in_steps; apply Qle_lteq; right; field; lra].
  apply (random_euler_ends input (fun m => rational (work m) <= _ + _ * power b (steps_at m))%Q);
    [easy|].
  intros m covered%Nat.lt_le_incl%rational_le. rewrite in_steps in covered.
  pose proof (power_tangent b B (steps_at m)) as tangent.
  apply (Qmult_le_l _ _ (rational b / power b B)) in tangent; [|apply Qlt_shift_div_l; lra].
  setoid_replace
    (rational b / power b B
     * (power b B * (1 + / rational b * (rational (steps_at m) - rational B))))%Q
    with (rational b + rational (steps_at m) - rational B)%Q in tangent by (field; lra).
  lra.
Qed.

Theorem tail_bound_holds : tail_bound.
Proof.
  intros input k G simple. cbv zeta.
  set (B := random_budget G). set (b := 5 * (length (vertices G) + 1)).
  assert (positive : 0 < b) by lia.
  pose proof (exponential_moment input b simple positive ltac:(fold G; lia)) as moment.
  fold G B in moment. clearbody B b.
  pose proof (power_ge_1 b B). pose proof (power_doubles b positive k) as doubled.
  assert (0 < rational (2 ^ k))%Q by now apply rational_pos, Nat.neq_0_lt_0, Nat.pow_nonzero.
  assert (0 < power b B * rational (2 ^ k))%Q by nra.
  apply (expects_affine _ _ _ _ _ _ 0 (/ (power b B * rational (2 ^ k))) _ moment);
    [|apply Qinv_le_0_compat; lra|apply Qle_lteq; right; field; lra].
  apply (random_euler_ends input
    (fun m => chance_of (_ <=? work m) <= _ + _ * power b (steps_at m))%Q); [easy|].
  intros m covered. rewrite Qplus_0_l, Qmult_comm. apply Qle_shift_div_l; [easy|].
  destruct (Nat.leb_spec (work_in (B + b * k)) (work m)); cbn [chance_of].
  - assert (late : B + b * k <= steps_at m) by (unfold work_in in *; lia).
    apply (power_le b) in late. rewrite power_add in late. nra.
  - pose proof (power_nonneg b (steps_at m)). lra.
Qed.

Lemma tail_within_theorem_4 G :
  random_budget G + 5 * (length (vertices G) + 1) * (2 * (Nat.sqrt (edge_count G) + 1))
  <= 65 * 100 * edge_count G * (Nat.sqrt (length (vertices G)) + 1) + 13.
Proof.
  unfold random_budget. set (r := Nat.sqrt (edge_count G) + 1).
  pose proof (vertices_le_edges G) as few.
  pose proof (Nat.sqrt_spec' (length (vertices G))). pose proof (Nat.sqrt_spec' (edge_count G)).
  set (n := length (vertices G)) in *. set (s := Nat.sqrt n + 1).
  assert ((n + 1) * r <= 4 * edge_count G * s + 1).
  { destruct (Nat.eq_dec (edge_count G) 0) as [empty|].
    { replace r with 1 by (unfold r; now rewrite empty). lia. }
    apply Nat.le_trans with (4 * edge_count G * s); [|lia].
    apply Nat.square_le_simpl_nonneg; [lia|].
    assert (one : n + 1 <= s * s) by lia. assert (two : n + 1 <= 4 * edge_count G) by lia.
    assert (three : r * r <= 4 * edge_count G) by (unfold r; nia).
    pose proof (Nat.mul_le_mono _ _ _ _ (Nat.mul_le_mono _ _ _ _ one two) three) as product.
    clearbody r s n. clear - product. lia. }
  lia.
Qed.

Theorem theorem_4_holds : theorem_4.
Proof.
  intros input G simple most. set (r := Nat.sqrt (edge_count G) + 1).
  apply (expects_affine _ _ _ _ _ _ 0 1 _ (tail_bound_holds input (2 * r) simple)); [|lra|].
  2: { rewrite Nat.pow_mul_r. change (2 ^ 2) with 4. lra. }
  apply (random_euler_ends input
    (fun m => chance_of (_ <=? work m) <= 0 + 1 * chance_of (_ <=? work m))%Q); [easy|].
  intros m _. fold G. pose proof (tail_within_theorem_4 G) as sooner. fold most r in sooner.
  clearbody most. destruct (Nat.leb_spec (work_in most) (work m));
    [rewrite leb_correct by (unfold work_in in *; lia)|destruct (_ <=? _)]; cbn [chance_of]; lra.
Qed.

Lemma set_up_spec input (c : coloring) : let G := whole_graph input in
  simple_graph G -> length c = length input -> proper_within G c (palette G) ->
  costs (100 ⊖ 0) (set_up input) (colors c ∗ steps 0 ∗ history [])
    (fun r => ∃ (co : coloring_object) t, ⌜r = coloring_value co /\ sub_graph co = G⌝ ∗
       Coloring co c ∗ steps t ∗ history []).
Proof.
  intros G simple full no_clash. pose proof (simple_multigraph G simple) as loopless.
  begin. flatten. unfold set_up. run. call (whole_spec input). fold G. intros g is_whole.
  run. call dictionary_for_spec. intros D t1 [serving _].
  call (new_coloring_spec g D c); [now rewrite is_whole..|]. intros co (<- & _).
  witness co. now finish.
Qed.

Lemma exact_balance A z m : describes (A ∗ balance z) m -> describes (A ∗ balance (funds m)) m.
Proof.
  intros (h1 & h2 & ? & ? & in_whole & ? & have & owned & _). exists h1, h2.
  repeat (split; [easy|]). exists have. split; [easy|].
  apply in_whole in owned. injection owned as <-. intros _. apply Z.le_refl.
Qed.

(** A call does the work of O(d) steps, and of 5 more for each edge that it flips. *)
Lemma one_call_expects (co : coloring_object) c t ms z ready : 0 < ell co c -> sound_state ready ->
  describes ((Coloring co c ∗ steps t ∗ history ms) ∗ balance z) (now ready) ->
  expects model (Call "random_color_one" [coloring_value co]) ready
    (fun final => rational (work final - work (now ready)))
    (1200 * (rational (edge_count co * palette co) / rational (ell co c))).
Proof.
  intros some_edge sound at_first%exact_balance.
  assert (facts : sound_coloring co c).
  { apply describes_star in at_first as [[at_first _]%describes_star _].
    exact (describes_entailed _ _ _ at_first (coloring_facts co c)). }
  destruct facts as [_ loopless [no_clash _] _ _ _].
  pose proof (expected_reach co c loopless no_clash) as short.
  set (mean := (rational _ / _)%Q) in *. pose proof (rational_nonneg (palette co)).
  assert (large : (rational (palette co) <= mean)%Q).
  { apply Qle_shift_div_l; [now apply rational_pos|]. rewrite <- rational_mul. apply rational_le.
    rewrite Nat.mul_comm. apply Nat.mul_le_mono_r, ell_le_edges. }
  eapply (@expects_from reference (fact (edge_count co + 2)));
    [|apply lt_O_fact|lra| |exact sound|exact at_first|].
  - intros Game even%fair_die. apply (opening_star []).
    apply (random_color_one_espec co even (fun w => rational (700 * palette co + 500 * w)));
      [easy|intros; apply rational_nonneg|].
    eapply Qle_trans; [apply (over_draws_affine co c (700 * rational (palette co)) 500 _
                                (fun v α => rational (reach co c v α)) some_edge)|lra].
    intros v α. rewrite rational_add, !rational_mul. apply Qle_refl.
  - exact (spec_ends _ _ _ _ (costs_triple _ _ _ _ _ (random_color_one_spec co c t ms some_edge))
             sound at_first).
  - intros r y m [at_last left%describes_balance]%describes_star. specialize (left eq_refl).
    apply describes_some in at_last as [w [c' [t' at_last]%describes_some]%describes_some].
    apply describes_some in at_last as [flips [v [e at_last]%describes_some]%describes_some].
    facts_of at_last. intros -> _ _ _ within cost. apply rational_le.
    reads steps_read at_first. intros first_steps. reads steps_read at_last. intros last_steps.
    rewrite !funds_read in left. change (fare_of _) with (0 ⊖ 80) in left. unfold deduct in left.
    cbn [fst snd] in left. pose proof (degree_le_max co v). unfold palette in *. lia.
Qed.

Theorem lemma_10_holds : lemma_10.
Proof.
  intros input c G simple full no_clash some_edge. destruct (start_described c) as [sound laid].
  apply ends_every_run, (ends_mono _ _ _ (spec_ends _ _ _ _
    (costs_triple _ _ _ _ 0 (set_up_spec input c simple full no_clash)) sound laid)).
  intros r ready [described still_sound].
  assert (made : describes (∃ (co : coloring_object) t z,
    ⌜r = coloring_value co /\ sub_graph co = G⌝ ∗
    (Coloring co c ∗ steps t ∗ history []) ∗ balance z) (now ready)).
  { apply (describes_entailed _ _ _ described). flatten. intros co t ?. witness co. finish. }
  apply describes_some in made as [co [t [z made]%describes_some]%describes_some].
  apply describes_star in made as [[-> <-]%describes_pure made].
  now apply (one_call_expects co c t [] z).
Qed.
