(** * The Euler partition (§2), with the corrected bounds

    The tours are written one after the other, and their edges are dealt to the halves in turn. A
    pass through a vertex gives one edge to each half, so only the ends of a tour upset the balance.
    A tour ends only where no edge is left, so at most one tour does that to each vertex. *)

From Coq Require Import ZArith.
From EdgeColor.Theory.Template Require Export Subgraphs.

(** ** The rank of a graph

    The degree alone does not bound the depth of the recursion, since a half of a graph of degree 2
    may have degree 2. But each edge of that half has an end of degree 1, and its own halves are
    matchings. The rank is the degree, with a step for such graphs between 2 and the matchings. *)

(** Each edge has an end of degree 1. *)
Definition all_pendant (G : graph) : Prop :=
  Forall (fun e => degree G (fst (ends_of G e)) <= 1 \/ degree G (snd (ends_of G e)) <= 1)
    (edges G).

Lemma all_pendant_dec G : {all_pendant G} + {~ all_pendant G}.
Proof.
  apply Forall_dec. intros e.
  destruct (le_dec (degree G (fst (ends_of G e))) 1), (le_dec (degree G (snd (ends_of G e))) 1);
    tauto.
Qed.

Definition rank (G : graph) : nat :=
  match max_degree G with
  | 0 | 1 => 0
  | 2 => if all_pendant_dec G then 1 else 2
  | d => d
  end.

(** The highest rank that a half can have. *)
Definition next_rank (r : nat) : nat := if r <=? 2 then r - 1 else r / 2 + 1.

Lemma rank_cases G :
  max_degree G <= 1 /\ rank G = 0 \/
  max_degree G = 2 /\ rank G = 1 /\ all_pendant G \/
  max_degree G = 2 /\ rank G = 2 /\ ~ all_pendant G \/
  3 <= max_degree G /\ rank G = max_degree G.
Proof.
  unfold rank. destruct (max_degree G) as [|[|[|d]]]; [lia|lia| |lia].
  destruct all_pendant_dec; tauto.
Qed.

Lemma rank_le_degree G : rank G <= max_degree G.
Proof. pose proof (rank_cases G). lia. Qed.

Lemma degree_from_rank G : 2 <= max_degree G -> 1 <= rank G /\ max_degree G = Nat.max 2 (rank G).
Proof. pose proof (rank_cases G). lia. Qed.

Lemma next_rank_cases r :
  r <= 2 /\ next_rank r = r - 1 \/ 3 <= r /\ r + 1 <= 2 * next_rank r <= r + 2.
Proof.
  unfold next_rank. pose proof (Nat.div_mod_eq r 2). pose proof (Nat.mod_upper_bound r 2).
  destruct (Nat.leb_spec r 2); lia.
Qed.

(** ** What Partition promises *)

(** A half has at most ⌊deg(v)/2⌋+1 edges at each vertex. *)
Record half_of (G H : graph) : Prop := {
  half_degrees v : 2 * degree H v <= degree G v + 2;
  half_rank : rank H <= next_rank (rank G) }.

Record halves (G : graph) (first second : list nat) : Prop := {
  halves_cover : Permutation (edges G) (first ++ second);
  halves_even : length second <= length first <= length second + 1;
  halves_first : half_of G (with_edges G first);
  halves_second : half_of G (with_edges G second) }.

Lemma half_max_degree G H :
  (forall v, 2 * degree H v <= degree G v + 2) -> 2 * max_degree H <= max_degree G + 2.
Proof.
  intros halved. rewrite <- (Nat.mul_div_le (max_degree G + 2) 2) by easy.
  apply Nat.mul_le_mono_l, max_degree_le. intros v. apply Nat.div_le_lower_bound; [easy|].
  specialize (halved v). pose proof (degree_le_max G v). lia.
Qed.

Lemma half_degree_bound G H v : half_of G H -> degree H v <= degree G v / 2 + 1.
Proof.
  intros [halved _]. specialize (halved v). pose proof (Nat.mul_succ_div_gt (degree G v) 2). lia.
Qed.

Lemma halves_sizes G first second : halves G first second ->
  length first = (edge_count G + 1) / 2 /\ length second = edge_count G / 2.
Proof.
  intros [total%Permutation_length even _ _]. rewrite app_length in total. unfold edge_count.
  split; [apply Nat.div_unique with (length second + 1 - length first)
         |apply Nat.div_unique with (length first - length second)]; lia.
Qed.

Lemma halves_smaller G first second : 2 <= max_degree G -> halves G first second ->
  let m es := edge_count (with_edges G es) in
  edge_count G = m first + m second /\ 1 <= m first /\ 1 <= m second.
Proof.
  intros degree [total%Permutation_length even _ _]. rewrite app_length in total.
  pose proof (max_degree_le_edges G). unfold edge_count in *. cbn. lia.
Qed.

Lemma half_rank_falls G H : 2 <= max_degree G -> half_of G H -> rank H < rank G.
Proof. intros ?%degree_from_rank [_ lower]. pose proof (next_rank_cases (rank G)). lia. Qed.

Lemma halves_subgraphs G first second : multigraph G -> halves G first second ->
  NoDup (first ++ second) /\
  subgraph_of (with_edges G first) G /\ subgraph_of (with_edges G second) G.
Proof.
  intros loopless [cover _ _ _].
  destruct (reordered_subgraph G _ cover loopless) as [_ distinct []%incl_app_inv].
  split; [easy|]. now apply NoDup_app in distinct.
Qed.

(** ** Trails *)

Section Tours.
Context (G : graph).
Implicit Types (es order tour : list nat).

Inductive trail : nat -> list nat -> nat -> Prop :=
| trail_nil a : trail a [] a
| trail_cons a e es b : incident G e a -> trail (other_end G e a) es b -> trail a (e :: es) b.

Lemma trail_app a es b fs z : trail a es b -> trail b fs z -> trail a (es ++ fs) z.
Proof. induction 1; cbn; auto using trail_cons. Qed.

Lemma trail_snoc a es b e : trail a es b -> incident G e b -> trail a (es ++ [e]) (other_end G e b).
Proof. eauto using trail_app, trail_cons, trail_nil. Qed.

Lemma trail_rev a es b : trail a es b -> trail b (rev es) a.
Proof.
  induction 1 as [|a e es b at_a]; [constructor|]. rewrite <- (other_end_twice G e a at_a).
  apply trail_snoc; auto using incident_other_end.
Qed.

Lemma trail_edges a es b : trail a es b -> incl es (edges G).
Proof. induction 1; eauto using incl_nil_l, incl_cons, incident_edge. Qed.

(** No edge is left at [v]. *)
Definition stuck (v : nat) (removed : list nat) : Prop := incl (edges_at G v) removed.

(** The edges of some maximal tours, in the order of their removal. *)
Inductive toured : list nat -> Prop :=
| no_tour : toured []
| one_more_tour order a tour b : toured order -> trail a tour b -> NoDup (order ++ tour) ->
    stuck a (order ++ tour) -> stuck b (order ++ tour) -> toured (order ++ tour).

Lemma toured_subgraph order : toured order -> NoDup order /\ incl order (edges G).
Proof.
  induction 1 as [|order a tour b _ [_ included]]; [now repeat constructor|].
  eauto using incl_app, trail_edges.
Qed.

(** Two walks from one vertex, each until it is stuck, make a maximal tour. *)
Lemma two_walks order removed v forward backward a b : toured order -> Permutation removed order ->
  trail v forward b -> stuck b (removed ++ forward) -> trail v backward a ->
  stuck a ((removed ++ forward) ++ backward) -> NoDup ((removed ++ forward) ++ backward) ->
  toured (order ++ rev backward ++ forward) /\
  Permutation ((removed ++ forward) ++ backward) (order ++ rev backward ++ forward).
Proof.
  intros earlier same_edges ahead stuck_ahead behind%trail_rev stuck_behind distinct.
  assert (reordered :
    Permutation ((removed ++ forward) ++ backward) (order ++ rev backward ++ forward)).
  { now rewrite <- Permutation_rev, (Permutation_app_comm backward), same_edges, app_assoc. }
  split; [|easy]. apply (one_more_tour order a _ b); [easy|eauto using trail_app|..].
  - now rewrite <- reordered.
  - intros e at_a. rewrite <- reordered. auto.
  - intros e at_b. rewrite <- reordered. auto using in_or_app.
Qed.

Lemma toured_all order : multigraph G -> toured order ->
  (forall v, In v (vertices G) -> stuck v order) -> Permutation (edges G) order.
Proof.
  intros [distinct _] [once included]%toured_subgraph all_stuck.
  apply NoDup_Permutation; [easy..|]. intros e. split; [|apply included].
  intros at_end%incident_first. eapply all_stuck; eauto using incident_vertex.
Qed.

(** ** The balance at a vertex *)

Definition touches (v e : nat) : bool := (v =? fst (ends_of G e)) || (v =? snd (ends_of G e)).

Notation count v es := (degree (with_edges G es) v).

Lemma count_cons v e es : count v (e :: es) = Nat.b2n (touches v e) + count v es.
Proof. unfold degree, edges_at. now rewrite !length_filter. Qed.

Lemma count_app v es fs : count v (es ++ fs) = count v es + count v fs.
Proof. induction es; [easy|]. cbn [app]. rewrite !count_cons. lia. Qed.

Lemma count_all v es : Permutation (edges G) es -> degree G v = count v es.
Proof. apply filter_permuted. Qed.

Lemma count_ends e es : In e es ->
  1 <= count (fst (ends_of G e)) es /\ 1 <= count (snd (ends_of G e)) es.
Proof.
  split; apply (degree_positive _ e);
    [apply (incident_first (with_edges G es))|apply (incident_second (with_edges G es))]; easy.
Qed.

(** How many more of the edges at [v] go to the first half than to the second. *)
Fixpoint imbalance (v : nat) es : Z :=
  match es with [] => 0 | e :: rest => Z.of_nat (Nat.b2n (touches v e)) - imbalance v rest end%Z.

Definition excess (v : nat) es : nat := Z.abs_nat (imbalance v es).

Lemma excess_le_count v es : excess v es <= count v es.
Proof. unfold excess. induction es; [easy|]. rewrite count_cons. cbn [imbalance]. lia. Qed.

Lemma excess_app v es fs :
  (excess v es = 0 -> excess v (es ++ fs) = excess v fs) /\
  (excess v fs = 0 -> excess v (es ++ fs) = excess v es).
Proof.
  enough (imbalance v (es ++ fs) = imbalance v es + imbalance v fs \/
          imbalance v (es ++ fs) = imbalance v es - imbalance v fs)%Z by (unfold excess; lia).
  induction es; cbn [app imbalance]; lia.
Qed.

(** Dealing in turn splits the edges evenly, and [imbalance] is the difference at a vertex. *)
Lemma dealt es : let first := every_second es in let second := every_second (skipn 1 es) in
  Permutation es (first ++ second) /\ length second <= length first <= length second + 1 /\
  forall v, imbalance v es = (Z.of_nat (count v first) - Z.of_nat (count v second))%Z.
Proof.
  induction es as [|e es (cover & even & difference)]; [cbn; auto|].
  replace (every_second (e :: es)) with (e :: every_second (skipn 1 es)) by now destruct es.
  change (skipn 1 (e :: es)) with es. split; [|split].
  - cbn [app]. constructor. now rewrite Permutation_app_comm.
  - cbn [length]. lia.
  - intros v. cbn [imbalance]. rewrite count_cons, difference. lia.
Qed.

Context (loopless : multigraph G).
Local Set Default Proof Using "loopless".

Lemma touches_ends v e a : incident G e a ->
  Nat.b2n (touches v e) = Nat.b2n (v =? a) + Nat.b2n (v =? other_end G e a).
Proof.
  intros [[_ no_loop]%loopless [<-|[<-|[]]]]%incident_iff; unfold touches, other_end;
    [rewrite Nat.eqb_refl|rewrite (proj2 (Nat.eqb_neq _ _) (not_eq_sym no_loop))];
    destruct (Nat.eqb_spec v (fst (ends_of G e))), (Nat.eqb_spec v (snd (ends_of G e))); cbn; lia.
Qed.

(** Each pass through [v] gives one edge to each half, so only the ends of a trail count. *)
Lemma trail_excess v a es b : trail a es b ->
  v <> a /\ v <> b /\ excess v es = 0 \/
  (v = a \/ v = b) /\ a <> b /\ excess v es = 1 \/
  v = a /\ v = b /\ excess v es <= 2.
Proof.
  intros walked. pose (at_ u := Z.of_nat (Nat.b2n (v =? u))).
  enough (imbalance v es = at_ a + at_ b \/ imbalance v es = at_ a - at_ b)%Z
    by (unfold excess, at_ in *; destruct (Nat.eqb_spec v a), (Nat.eqb_spec v b); cbn in *; lia).
  unfold at_.
  induction walked as [|a e es b at_a]; cbn [imbalance]; rewrite ?(touches_ends v e a at_a); lia.
Qed.

Lemma stuck_untouched v order tour :
  stuck v order -> NoDup (order ++ tour) -> incl tour (edges G) -> count v tour = 0.
Proof.
  intros none_left (_ & _ & apart)%NoDup_app included. apply length_zero_iff_nil, incl_l_nil.
  intros e [in_tour at_v]%incident_iff. apply (apart e); [|easy].
  apply none_left, incident_iff. auto.
Qed.

(** A vertex is in balance until a tour ends there, and then no edge is left at it. *)
Lemma even_until_stuck v order : toured order -> excess v order = 0 \/ stuck v order.
Proof.
  induction 1 as [|order a tour b _ [even|none_left] walked]; [now left| |right].
  - pose proof (excess_app v order tour).
    destruct (trail_excess v _ _ _ walked) as [|[[[->| ->] _]|[-> _]]]; auto. left. lia.
  - now apply incl_appl.
Qed.

(** Hence at most one tour adds to the excess at [v]. *)
Lemma one_tour_counts v order a tour b : toured order -> trail a tour b -> NoDup (order ++ tour) ->
  excess v (order ++ tour) = excess v tour \/
  excess v (order ++ tour) = excess v order /\ count v tour = 0.
Proof.
  intros earlier included%trail_edges distinct.
  pose proof (excess_app v order tour). pose proof (excess_le_count v tour).
  destruct (even_until_stuck v order earlier) as [|none_left]; [lia|].
  apply stuck_untouched with (tour := tour) in none_left; [lia|easy..].
Qed.

Lemma excess_le_2 v order : toured order -> excess v order <= 2.
Proof.
  induction 1 as [|order a tour b earlier IH walked distinct]; [cbn; lia|].
  pose proof (one_tour_counts v _ _ _ _ earlier walked distinct).
  pose proof (trail_excess v _ _ _ walked). lia.
Qed.

(** Only the start of a closed tour has excess 2. With degree 2, it is on no other tour, and so it
    has no neighbor that is such a start too. *)
Lemma excess_at_one_end e order : toured order -> In e order -> (forall v, count v order <= 2) ->
  excess (fst (ends_of G e)) order <= 1 \/ excess (snd (ends_of G e)) order <= 1.
Proof.
  intros tours there. destruct (toured_subgraph order tours) as [_ included].
  destruct (proj2 loopless e (included e there)) as [_ no_loop]. clear included.
  induction tours as [|order a tour b earlier IH walked distinct _ _]; [easy|].
  setoid_rewrite count_app. intros low.
  assert (step := fun v => one_tour_counts v _ _ _ _ earlier walked distinct).
  pose proof (step (fst (ends_of G e))). pose proof (step (snd (ends_of G e))).
  apply in_app_iff in there as [there|there]; pose proof (count_ends e _ there).
  - lapply (IH there); [|intros v; specialize (low v); lia].
    pose proof (low (fst (ends_of G e))). pose proof (excess_le_count (fst (ends_of G e)) tour).
    pose proof (low (snd (ends_of G e))).
    pose proof (excess_le_count (snd (ends_of G e)) tour). lia.
  - pose proof (trail_excess (fst (ends_of G e)) _ _ _ walked).
    pose proof (trail_excess (snd (ends_of G e)) _ _ _ walked). lia.
Qed.

(** Both ends of the first edge of a closed tour have a second edge. *)
Lemma no_closed_tour a tour : all_pendant G -> trail a tour a -> NoDup tour -> tour = [].
Proof.
  intros pendant closed distinct.
  assert (at_most : forall v, count v tour <= degree G v).
  { intros v. unfold degree, edges_at. rewrite !length_filter.
    apply sum_incl; [easy|exact (trail_edges _ _ _ closed)]. }
  inversion closed as [|? e rest ? at_a onward]; subst; [easy|exfalso].
  assert (second_edge : forall v, incident G e v -> 2 <= degree G v).
  { intros v at_v. rewrite <- at_most, count_cons, (touches_ends v e a at_a).
    pose proof (excess_le_count v rest).
    pose proof (trail_excess v _ _ _ onward). pose proof (other_end_differs G loopless e a at_a).
    destruct (incident_cases G e a v at_a at_v) as [->| ->];
      rewrite Nat.eqb_refl; cbn [Nat.b2n]; lia. }
  apply incident_edge in at_a. apply Forall_forall with (x := e) in pendant; [|easy].
  pose proof (second_edge _ (incident_first G e at_a)).
  pose proof (second_edge _ (incident_second G e at_a)). lia.
Qed.

(** With no closed tour, no vertex is both ends of one. *)
Lemma excess_le_1 v order : all_pendant G -> toured order -> excess v order <= 1.
Proof.
  intros pendant. induction 1 as [|order a tour b earlier IH walked distinct]; [cbn; lia|].
  destruct (one_tour_counts v _ _ _ _ earlier walked distinct) as [->|]; [|lia].
  destruct (trail_excess v _ _ _ walked) as [|[|(<- & <- & _)]]; [lia..|].
  apply NoDup_app in distinct. rewrite (no_closed_tour v tour); [cbn; lia|easy..].
Qed.

(** ** The halves *)

(** A half has at most one more edge at each vertex than its share, and a lower rank. *)
Section Half.
Context order (half : list nat) (tours : toured order) (cover : Permutation (edges G) order).
Context (included : incl half order).
Context (share : forall v, 2 * count v half <= degree G v + excess v order).
Local Set Default Proof Using "All".
Let H := with_edges G half.

Lemma half_is_matching : max_degree G = 2 -> all_pendant G -> max_degree H <= 1.
Proof.
  intros two pendant. apply max_degree_le. intros v. specialize (share v). fold H in share.
  pose proof (degree_le_max G v). pose proof (excess_le_1 v order pendant tours). lia.
Qed.

Lemma half_is_pendant : max_degree G = 2 -> all_pendant H.
Proof.
  intros two. assert (low : forall v, degree G v <= 2) by (apply max_degree_le; lia).
  apply Forall_forall. intros e there%included. change (ends_of H e) with (ends_of G e).
  assert (single : forall v, excess v order <= 1 -> degree H v <= 1).
  { intros v. specialize (share v). specialize (low v). unfold H. lia. }
  destruct (excess_at_one_end e order tours there); auto. intros v. now rewrite <- count_all.
Qed.

Lemma dealt_half : half_of G H.
Proof.
  assert (halved : forall v, 2 * degree H v <= degree G v + 2).
  { intros v. specialize (share v). pose proof (excess_le_2 v order tours). unfold H. lia. }
  split; [easy|]. apply half_max_degree in halved. pose proof (next_rank_cases (rank G)).
  destruct (rank_cases G) as [|[(? & ? & ?)|[[two ?]|]]].
  - pose proof (rank_cases H). lia.
  - enough (max_degree H <= 1) by (pose proof (rank_cases H); lia). now apply half_is_matching.
  - apply half_is_pendant in two as pendant. destruct (rank_cases H) as [|[|[|]]]; (tauto || lia).
  - rewrite rank_le_degree. lia.
Qed.

End Half.

(** The corrected bounds of Partition. *)
Theorem tours_give_halves order : toured order -> Permutation (edges G) order ->
  halves G (every_second order) (every_second (skipn 1 order)).
Proof.
  intros tours cover. destruct (dealt order) as (split & even & difference).
  split; [now rewrite <- split|easy|..]; apply (dealt_half order); try easy.
  1, 3: intros e there; apply (Permutation_in e (Permutation_sym split)), in_or_app; auto.
  all: intros v; unfold excess; rewrite (count_all v _ (perm_trans cover split)), count_app;
    rewrite difference; lia.
Qed.

End Tours.
