(** * Graphs and partial colorings

    The first facts about the definitions of [Statements.v]: degrees and the handshake lemma,
    coloring one edge, and why every vertex misses a color. *)

From EdgeColor.Statements Require Export Reading.
From EdgeColor.Theory Require Export Lists.

Notation incident G e v := (In e (edges_at G v)).

(** ** Edges and vertices *)

Section Graph.
Context (G : graph).

Lemma incident_iff e v : incident G e v <-> In e (edges G) /\ In v (both_ends G e).
Proof.
  unfold edges_at. rewrite filter_In, orb_true_iff, !Nat.eqb_eq. cbn. intuition congruence.
Qed.

Lemma incident_edge e v : incident G e v -> In e (edges G).
Proof. now intros []%incident_iff. Qed.

Lemma incident_first e : In e (edges G) -> incident G e (fst (ends_of G e)).
Proof. intros. apply incident_iff. cbn. auto. Qed.

Lemma incident_second e : In e (edges G) -> incident G e (snd (ends_of G e)).
Proof. intros. apply incident_iff. cbn. auto. Qed.

Lemma incident_other_end e v : incident G e v -> incident G e (other_end G e v).
Proof.
  intros there%incident_edge. unfold other_end.
  destruct (v =? _); auto using incident_first, incident_second.
Qed.

Lemma incident_cases e v u : incident G e v -> incident G e u -> u = v \/ u = other_end G e v.
Proof.
  intros [_ at_v]%incident_iff [_ at_u]%incident_iff. unfold other_end. cbn in *.
  destruct (Nat.eqb_spec v (fst (ends_of G e))); lia.
Qed.

Lemma other_end_twice e v : incident G e v -> other_end G e (other_end G e v) = v.
Proof.
  intros [_ at_v]%incident_iff. unfold other_end. cbn in at_v.
  destruct (Nat.eqb_spec v (fst (ends_of G e))); [|rewrite Nat.eqb_refl; lia].
  destruct (Nat.eqb_spec (snd (ends_of G e)) (fst (ends_of G e))); lia.
Qed.

Lemma in_vertices v : In v (vertices G) <-> exists e, incident G e v.
Proof. unfold vertices. rewrite nodup_In, in_flat_map. now setoid_rewrite incident_iff. Qed.

Lemma incident_vertex e v : incident G e v -> In v (vertices G).
Proof. intros. apply in_vertices. eauto. Qed.

Lemma vertices_distinct : NoDup (vertices G).
Proof. apply NoDup_nodup. Qed.

Lemma max_degree_le k : max_degree G <= k <-> forall v, degree G v <= k.
Proof.
  unfold max_degree. rewrite list_max_le, Forall_map, Forall_forall. split; [|easy].
  intros below v. unfold degree in *. destruct (edges_at G v) as [|e] eqn:at_v; [cbn; lia|].
  rewrite <- at_v. apply below, (incident_vertex e). rewrite at_v. now left.
Qed.

Lemma degree_le_max v : degree G v <= max_degree G.
Proof. now apply max_degree_le. Qed.

Lemma degree_positive e v : incident G e v -> 1 <= degree G v.
Proof. unfold degree. destruct (edges_at G v); cbn; [easy|lia]. Qed.

Lemma max_degree_le_edges : max_degree G <= edge_count G.
Proof. apply max_degree_le. intros v. apply length_filter_le. Qed.

Lemma vertices_le_edges : length (vertices G) <= 2 * edge_count G.
Proof.
  transitivity (length (flat_map (both_ends G) (edges G))).
  - apply NoDup_incl_length; [apply vertices_distinct|]. intros v. apply nodup_In.
  - rewrite length_flat_map. cbn [both_ends length]. rewrite sum_const. unfold edge_count. lia.
Qed.

Lemma vertex_below_count v : In v (vertices G) -> v < vertex_count G.
Proof.
  intros there. pose proof (le_n (vertex_count G)) as all_below.
  apply list_max_le in all_below.
  rewrite Forall_map, Forall_forall in all_below. now apply all_below.
Qed.

Lemma vertices_le_count : length (vertices G) <= vertex_count G.
Proof.
  rewrite <- (seq_length (vertex_count G) 0). apply NoDup_incl_length; [apply vertices_distinct|].
  intros v ?%vertex_below_count. apply in_seq. lia.
Qed.

Lemma simple_multigraph : simple_graph G -> multigraph G.
Proof. now intros []. Qed.

Section Multigraph.
Context (loopless : multigraph G).
Local Set Default Proof Using "loopless".

Lemma edge_in_range e : In e (edges G) -> e < length (ends G).
Proof. apply loopless. Qed.

Lemma incident_in_range e v : incident G e v -> e < length (ends G).
Proof. intros ?%incident_edge. now apply edge_in_range. Qed.

Lemma other_end_differs e v : incident G e v -> other_end G e v <> v.
Proof.
  intros [[_ no_loop]%loopless at_v]%incident_iff. unfold other_end. cbn in at_v.
  destruct (Nat.eqb_spec v (fst (ends_of G e))); lia.
Qed.

Lemma edges_at_distinct v : NoDup (edges_at G v).
Proof. apply NoDup_filter, loopless. Qed.

(** Each edge is counted at its two ends. This holds of the edges that pass any test. *)
Lemma handshake_filtered (test : nat -> bool) :
  sum (fun v => length (filter test (edges_at G v))) (vertices G)
  = 2 * length (filter test (edges G)).
Proof.
  assert (once : forall x, In x (vertices G) -> sum (fun v => Nat.b2n (v =? x)) (vertices G) = 1).
  { intros x there. rewrite (sum_without _ x) by auto using vertices_distinct.
    rewrite Nat.eqb_refl, (sum_ext _ (fun _ => 0)), sum_const; [cbn; lia|].
    now intros v [_ ->%Nat.eqb_neq]%in_without. }
  rewrite (sum_ext _ (fun v => sum (fun e => Nat.b2n (test e) *
    (Nat.b2n (v =? fst (ends_of G e)) + Nat.b2n (v =? snd (ends_of G e)))) (edges G))).
  - rewrite sum_swap, length_filter, <- sum_scale. apply sum_ext. intros e there.
    rewrite sum_scale, sum_add, !once
      by eauto using incident_vertex, incident_first, incident_second.
    lia.
  - intros v _. unfold edges_at. destruct loopless as [_ no_loop].
    induction (edges G) as [|e rest IH]; [easy|]. rewrite sum_cons, <- IH by auto with datatypes.
    destruct (no_loop e (or_introl eq_refl)). cbn [filter].
    destruct (Nat.eqb_spec v (fst (ends_of G e))), (Nat.eqb_spec v (snd (ends_of G e))); cbn;
      destruct (test e); cbn; lia.
Qed.

Lemma handshake : sum (degree G) (vertices G) = 2 * edge_count G.
Proof.
  assert (all_pass : forall es : list nat, filter (fun _ => true) es = es)
    by (intros es; induction es; cbn; congruence).
  pose proof (handshake_filtered (fun _ => true)) as counted. rewrite all_pass in counted.
  unfold edge_count. rewrite <- counted. apply sum_ext. intros v _. now rewrite all_pass.
Qed.

Lemma degrees_le vs : NoDup vs -> incl vs (vertices G) -> sum (degree G) vs <= 2 * edge_count G.
Proof. rewrite <- handshake. apply sum_incl. Qed.

End Multigraph.

Lemma degree_lt_vertices v :
  simple_graph G -> In v (vertices G) -> degree G v < length (vertices G).
Proof.
  intros [loopless single] there. unfold degree, lt.
  rewrite <- (map_length (fun e => other_end G e v)).
  apply (NoDup_incl_length (l := v :: map _ _)).
  - constructor.
    + intros (e & same_end & ?%other_end_differs)%in_map_iff; auto.
    + specialize (single v). pose proof (edges_at_distinct loopless v) as distinct.
      induction distinct as [|e rest absent _ IH]; constructor; [|auto with datatypes].
      intros (f & same_end & ?)%in_map_iff. apply single in same_end as ->; auto with datatypes.
  - intros u [<-|(e & <- & ?)%in_map_iff]; eauto using incident_vertex, incident_other_end.
Qed.

End Graph.

(** The same input, with other edges chosen. *)
Definition with_edges (G : graph) (es : list nat) : graph := {| ends := ends G; edges := es |}.

Lemma edges_at_one_more G done e v :
  edges_at (with_edges G (done ++ [e])) v
  = edges_at (with_edges G done) v ++ if member v (both_ends G e) then [e] else [].
Proof.
  unfold edges_at. cbn [edges with_edges]. rewrite filter_app. cbn. now rewrite orb_false_r.
Qed.

Lemma both_ends_distinct G e : multigraph G -> In e (edges G) -> NoDup (both_ends G e).
Proof. intros [_ loopless] [_ differ]%loopless. repeat constructor; cbn; intuition congruence. Qed.

Lemma max_degree_positive G : 1 <= edge_count G -> 1 <= max_degree G.
Proof.
  intros some_edge. pose proof (incident_first G _ (nth_In (edges G) 0 some_edge)) as at_end.
  apply degree_positive in at_end. now rewrite degree_le_max in at_end.
Qed.

Lemma max_degree_le_vertices G : simple_graph G -> max_degree G <= length (vertices G).
Proof.
  intros simple. apply list_max_le, Forall_map, Forall_forall.
  intros v there. now apply Nat.lt_le_incl, degree_lt_vertices.
Qed.

Lemma consecutive_members P u w : consecutive P u w -> In u P /\ In w P.
Proof.
  intros pair. split; [now apply in_combine_l in pair|].
  apply in_combine_r in pair. destruct P; auto with datatypes.
Qed.

(** ** Changing one color *)

Fixpoint set_color (c : coloring) (e : nat) (γ : option nat) : coloring :=
  match e with 0 => γ :: tl c | S e => hd None c :: set_color (tl c) e γ end.

Lemma set_color_at c e γ f : set_color c e γ f = if f =? e then γ else c f.
Proof.
  unfold color_of. revert c f.
  induction e as [|e IH]; intros [|old c] [|f]; cbn; rewrite ?IH; auto; now destruct f.
Qed.

Lemma set_color_same c e γ : set_color c e γ e = γ.
Proof. now rewrite set_color_at, Nat.eqb_refl. Qed.

Lemma set_color_other c e γ f : f <> e -> set_color c e γ f = c f.
Proof. rewrite set_color_at. now intros ->%Nat.eqb_neq. Qed.

Lemma set_color_replace (c : coloring) e γ : e < length c -> set_color c e γ = replace c e γ.
Proof.
  revert c. induction e as [|e IH]; intros [|old c] within; cbn in *; rewrite ?IH; auto; lia.
Qed.

Lemma set_color_length (c : coloring) e γ : e < length c -> length (set_color c e γ) = length c.
Proof. intros within. now rewrite set_color_replace, length_replace. Qed.

#[global] Opaque set_color.
Arguments color_of : simpl never.

Lemma coloring_ext (c c' : coloring) : length c = length c' -> (forall e, c e = c' e) -> c = c'.
Proof.
  intros same_length agree. apply (nth_ext _ _ None None same_length). intros e _. apply agree.
Qed.

(** Only the edges of [G] have changed. *)
Definition same_outside (G : graph) (c c' : coloring) : Prop :=
  length c' = length c /\ forall e, ~ In e (edges G) -> c' e = c e.

Lemma outside_trans G c1 c2 c3 :
  same_outside G c1 c2 -> same_outside G c2 c3 -> same_outside G c1 c3.
Proof. intros [? first] [? second]. split; [congruence|]. intros. now rewrite second, first. Qed.

Lemma outside_larger H G c c' :
  incl (edges H) (edges G) -> same_outside H c c' -> same_outside G c c'.
Proof. intros included [? kept]. split; auto. Qed.

(** ** Missing colors *)

Section Coloring.
Context (G : graph).
Implicit Types (c : coloring).

(** What D answers. *)
Definition edge_colored c (v γ : nat) : option nat :=
  find (fun e => same (c e) (Some γ)) (edges_at G v).

Definition is_missing c (v γ : nat) : bool := is_nothing (maybe_int (edge_colored c v γ)).

Lemma edge_colored_some c v γ e : edge_colored c v γ = Some e -> incident G e v /\ c e = Some γ.
Proof. intros [at_v colored]%find_some. now destruct (same_spec (c e) (Some γ)). Qed.

Lemma edge_colored_none c v γ : edge_colored c v γ = None <-> missing G c v γ.
Proof.
  split.
  - intros nothing e at_v. apply (find_none _ _ nothing) in at_v.
    now destruct (same_spec (c e) (Some γ)).
  - intros absent. destruct edge_colored as [e|] eqn:there; [|easy].
    apply edge_colored_some in there as [at_v colored]. now destruct (absent e).
Qed.

Lemma edge_colored_is c v γ e :
  proper G c -> incident G e v -> c e = Some γ -> edge_colored c v γ = Some e.
Proof.
  intros no_clash at_v colored. destruct edge_colored as [f|] eqn:there.
  - apply edge_colored_some in there as []. f_equal. eapply no_clash; eassumption.
  - apply edge_colored_none in there. now destruct (there e).
Qed.

Lemma is_missing_spec c v γ : reflect (missing G c v γ) (is_missing c v γ).
Proof.
  unfold is_missing.
  destruct edge_colored eqn:there; constructor; rewrite <- edge_colored_none; congruence.
Qed.

Lemma missing_or_edge c v γ : missing G c v γ \/ exists e, incident G e v /\ c e = Some γ.
Proof.
  destruct (edge_colored c v γ) eqn:there;
    [right; eauto using edge_colored_some|left; now apply edge_colored_none].
Qed.

(** The pigeonhole principle: each color that is present has an edge of its own. *)
Lemma present_le_colored c v γs : NoDup γs ->
  length (filter (fun γ => negb (is_missing c v γ)) γs)
  <= length (filter (fun e => if c e then true else false) (edges_at G v)).
Proof.
  intros distinct. rewrite <- (map_length Some), <- (map_length c (filter _ (edges_at G v))).
  apply NoDup_incl_length.
  - apply (NoDup_map_inv (fun o => match o with Some γ => γ | None => 0 end)).
    rewrite map_map, map_id. now apply NoDup_filter.
  - intros ? (γ & <- & [_ present]%filter_In)%in_map_iff. apply in_map_iff.
    destruct (missing_or_edge c v γ) as [|(e & ? & colored)];
      [now destruct (is_missing_spec c v γ)|].
    exists e. now rewrite filter_In, colored.
Qed.

Lemma some_missing_below c v : exists γ, 1 <= γ <= degree G v + 1 /\ missing G c v γ.
Proof.
  destruct (find (is_missing c v) (seq 1 (degree G v + 1))) as [γ|] eqn:search.
  - apply find_some in search as [?%in_seq ?]. exists γ. split; [lia|].
    now destruct (is_missing_spec c v γ).
  - pose proof (present_le_colored c v _ (seq_NoDup (degree G v + 1) 1)) as few.
    rewrite length_filter, (sum_ext _ (fun _ => 1)), sum_const, seq_length in few
      by now intros γ ->%(find_none _ _ search).
    rewrite length_filter_le in few. unfold degree in few. lia.
Qed.

Lemma some_missing c v : exists γ, 1 <= γ <= palette G /\ missing G c v γ.
Proof.
  destruct (some_missing_below c v) as (γ & ? & ?). pose proof (degree_le_max G v).
  exists γ. split; [unfold palette; lia|easy].
Qed.

Lemma missing_unchanged c c' v γ :
  (forall e, incident G e v -> c' e = c e) -> missing G c' v γ <-> missing G c v γ.
Proof. intros agree. split; intros absent e at_v; [rewrite <- agree|rewrite agree]; auto. Qed.

Lemma missing_after_coloring c e δ v γ : c e = None ->
  missing G (set_color c e (Some δ)) v γ <-> missing G c v γ /\ (incident G e v -> γ <> δ).
Proof.
  intros blank. unfold missing. setoid_rewrite set_color_at. split.
  - intros absent. split.
    + intros f ?%absent. destruct (Nat.eqb_spec f e); congruence.
    + intros at_v%absent. rewrite Nat.eqb_refl in at_v. congruence.
  - intros [absent other] f at_v. destruct (Nat.eqb_spec f e) as [->|]; [|auto].
    apply other in at_v. congruence.
Qed.

Lemma coloring_stays_proper c k e v γ : proper_within G c k -> incident G e v -> 1 <= γ <= k ->
  missing G c v γ -> missing G c (other_end G e v) γ -> proper_within G (set_color c e (Some γ)) k.
Proof.
  intros [no_clash in_range] at_v ? here there.
  assert (free : forall u, incident G e u -> missing G c u γ)
    by now intros u [->| ->]%(incident_cases G e v).
  split.
  - intros u f g δ at_f at_g. rewrite !set_color_at.
    destruct (Nat.eqb_spec f e) as [->|], (Nat.eqb_spec g e) as [->|]; eauto.
    + intros [= <-] colored. now destruct (free u at_f g).
    + intros colored [= <-]. now destruct (free u at_g f).
  - intros f δ. rewrite set_color_at. destruct (f =? e); [now intros _ [= <-]|apply in_range].
Qed.

Lemma uncoloring_stays_proper c k e : proper_within G c k -> proper_within G (set_color c e None) k.
Proof.
  intros [no_clash in_range].
  assert (before : forall f γ, set_color c e None f = Some γ -> c f = Some γ)
    by (intros f γ; rewrite set_color_at; now destruct (f =? e)).
  split; [intros v f g γ ? ? ?%before ?%before|intros f γ ? ?%before]; eauto.
Qed.

(** ** Counting the uncolored edges *)

Lemma in_uncolored c e : In e (uncolored G c) <-> In e (edges G) /\ c e = None.
Proof. unfold uncolored. rewrite filter_In. now destruct (c e). Qed.

Lemma ell_le_edges c : ell G c <= edge_count G.
Proof. apply length_filter_le. Qed.

Lemma ell_unchanged c c' : (forall e, c' e = None <-> c e = None) -> ell G c' = ell G c.
Proof.
  intros agree. unfold ell, uncolored. f_equal. apply filter_ext. intros e. specialize (agree e).
  destruct (c' e), (c e); intuition congruence.
Qed.

Lemma gains_by_coloring c e γ : c e = None -> gains e c (set_color c e (Some γ)).
Proof.
  split; [easy|]. intros f. rewrite set_color_at. destruct (Nat.eqb_spec f e); now intuition.
Qed.

Lemma ell_gains c c' e : multigraph G -> In e (edges G) -> gains e c c' -> ell G c = S (ell G c').
Proof.
  intros [distinct _] there [blank others]. unfold ell, uncolored.
  rewrite !length_filter, !(sum_without _ e (edges G)), blank by easy.
  destruct (c' e) eqn:colored; [|now apply others in colored]. cbn. f_equal. apply sum_ext.
  intros f [_ other]%in_without. specialize (others f).
  destruct (c' f), (c f); intuition congruence.
Qed.

End Coloring.
