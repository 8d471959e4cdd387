(** * The potential that pays for Activate-Collection (Lemma 21)

    The paths of a stage share no vertex, and their inner vertices have the stage's color. So each
    edge of a color whose stage is still to come pays for two vertices of paths. A vertex pays for
    all other work when it leaves the collection. *)

From EdgeColor.Theory.ColorMany Require Export Waiting.

Implicit Types (c : coloring) (F : fan) (fans others : list fan) (order done released : list nat)
  (waits : nat -> nat).

Section Definitions.
Context (G : graph) order.

(** The edges that have the color of a stage from the number [i] on. *)
Definition pending (i : nat) c : nat :=
  length (filter (fun e => member (c e) (map Some (skipn i order))) (edges G)).

(** The vertices that have β, and that the stage is not [done] with. *)
Definition unfinished (β : nat) c done : nat :=
  length (filter (fun v => negb (member v done || is_missing G c v β)) (vertices G)).

(** The places left for inner vertices of paths, in the stage [i] and in the later ones. *)
Definition reserve (i : nat) c done : nat :=
  unfinished (nth i order 0) c done + 2 * pending (S i) c.

(** Each color that [Queues.place] passes over is on another edge at the center. *)
Definition search_left waits fans : nat :=
  sum (fun F => degree G (center F) - waits (center F)) fans.

(** A vertex of a path takes 8 steps. A vertex that leaves the collection pays for all else, and
    for what the edge that is colored then adds to the reserve. *)
Definition credit (i : nat) c done waits fans : nat :=
  8 * reserve i c done + 49 * length (covered fans) + search_left waits fans.

(** The collection has [released] these vertices, and [lost] at most so many anchors. *)
Record shrunk fans fans' released (lost : nat) : Prop := {
  shrunk_covered : Permutation (covered fans) (released ++ covered fans');
  shrunk_anchors : anchors fans <= lost + anchors fans';
  shrunk_search waits : search_left waits fans' <= search_left waits fans }.

End Definitions.

Arguments shrunk_covered {_ _ _ _ _}.
Arguments shrunk_anchors {_ _ _ _ _}.
Arguments shrunk_search {_ _ _ _ _}.

(** ** The fans *)

Section Shrinking.
Context {G : graph}.
Notation shrunk := (shrunk G).

Lemma shrunk_permuted fans fans' : Permutation fans fans' -> shrunk fans fans' [] 0.
Proof.
  intros same_fans.
  split; [now apply covered_permuted|..]; intros; apply Nat.eq_le_incl, sum_permuted; easy.
Qed.

Lemma shrunk_trans {fans between fans' first second k l} : shrunk fans between first k ->
  shrunk between fans' second l -> shrunk fans fans' (first ++ second) (k + l).
Proof.
  intros [covered_1 ? search_1] [covered_2 ? search_2].
  split; [now rewrite <- app_assoc, <- covered_2|lia|]. intros waits. now rewrite search_2.
Qed.

Lemma shrunk_discarded F others :
  shrunk (F :: others) others (fan_vertices F) (if is_u_fan F then length (leaves F) else 1).
Proof. split; [easy..|]. intros waits. apply Nat.le_add_l. Qed.

Lemma shrunk_pruned {F x e F'} others :
  is_u_fan F = true -> pruned G F x e F' -> shrunk (F :: others) (F' :: others) [x] 1.
Proof.
  intros kind fewer.
  split; [now apply (covered_pruned fewer)|..];
    destruct fewer as [kind' _ same_center _ _ size%Permutation_length _].
  - unfold anchors. cbn [map]. now rewrite kind, kind', size.
  - intros waits. unfold search_left. now rewrite !sum_cons, same_center.
Qed.

Section Shrunk.
Context {fans fans' released lost} (smaller : shrunk fans fans' released lost).
Local Set Default Proof Using "smaller".

Lemma shrunk_size : length (covered fans) = length released + length (covered fans').
Proof. rewrite <- app_length. apply Permutation_length, smaller. Qed.

Lemma shrunk_within : incl (covered fans') (covered fans).
Proof. intros v. rewrite (shrunk_covered smaller). auto with datatypes. Qed.

Lemma shrunk_released v : NoDup (covered fans) -> In v released -> In v (covered fans) /\
  ~ In v (covered fans').
Proof.
  rewrite (shrunk_covered smaller). intros (_ & _ & apart)%NoDup_app. auto with datatypes.
Qed.

End Shrunk.

Lemma search_after_placing waits F others k : NoDup (covered (F :: others)) ->
  waits (center F) <= k <= degree G (center F) ->
  search_left G (update waits (center F) k) (F :: others) + (k - waits (center F))
  = search_left G waits (F :: others).
Proof.
  intros disjoint further. unfold search_left. rewrite !sum_cons, update_same.
  rewrite (sum_ext _ (fun F' => degree G (center F') - waits (center F'))); [lia|].
  intros F' there. now rewrite (waits_of_others _ F others).
Qed.

End Shrinking.

(** ** The reserve *)

Lemma in_unfinished G β c done v :
  In v (filter (fun v => negb (member v done || is_missing G c v β)) (vertices G))
  <-> In v (vertices G) /\ ~ In v done /\ ~ missing G c v β.
Proof.
  rewrite filter_In.
  destruct (member_spec v done), (is_missing_spec G c v β); cbn; intuition congruence.
Qed.

Section Reserve.
Context {G α order i} {valid : stage G α order i}.
Local Set Default Proof Using "valid".
Notation β := (nth i order 0).

Lemma later_color γ : In γ (skipn (S i) order) -> γ <> α /\ γ <> β.
Proof.
  intros later. destruct agenda_order as [distinct colors].
  rewrite <- (firstn_skipn i order), (skipn_from order i stage_exists) in distinct, colors.
  apply NoDup_remove_2 in distinct. split; [apply colors|intros ->]; auto with datatypes.
Qed.

(** A change adds one place for each vertex, and two for each edge, that it may affect. *)
Lemma reserve_grows c c' done vs es :
  (forall v, ~ In v vs -> missing G c v β -> missing G c' v β) ->
  (forall e γ, ~ In e es -> c' e = Some γ -> γ <> α -> γ <> β -> c e = Some γ) ->
  reserve G order i c' done <= reserve G order i c done + length vs + 2 * length es.
Proof.
  intros same_vertices same_edges.
  assert (pending G order (S i) c' <= pending G order (S i) c + length es).
  { apply filter_grows; [apply agenda_simple|]. intros e _ later.
    destruct (member_spec e es); [auto|left].
    pose proof later as (γ & colored & []%later_color)%member_true%in_map_iff.
    now rewrite (same_edges e γ), colored. }
  enough (unfinished G β c' done <= unfinished G β c done + length vs) by (unfold reserve; lia).
  apply filter_grows; [apply vertices_distinct|]. intros v _. destruct (member_spec v vs); [auto|].
  destruct (member v done), (is_missing_spec G c v β), (is_missing_spec G c' v β) as [|present];
    auto.
Qed.

(** A flip can give β only to the two ends of its path. *)
Lemma reserve_flipped c Q c1 done :
  maybe_flipped G α β c Q c1 -> reserve G order i c1 done <= reserve G order i c done + 2.
Proof.
  intros [|es _ path]; [lia|]. rewrite (reserve_grows c _ done (path_ends Q) []); [cbn; lia|..].
  - intros v inner. apply (flip_missing_elsewhere path); cbn in inner; lia.
  - intros e γ _. rewrite flip_at. destruct (member e es), (c e) as [δ|]; try easy. intros [= <-].
    unfold swap. now destruct (δ =? α), (δ =? β).
Qed.

Lemma reserve_colored c Q c1 e γ done :
  maybe_flipped G α β c Q c1 -> c1 e = None -> γ = α \/ γ = β ->
  reserve G order i (set_color c1 e (Some γ)) done <= reserve G order i c done + 4.
Proof.
  intros flipping%(reserve_flipped _ _ _ done) blank color.
  rewrite (reserve_grows c1 _ done (both_ends G e) []); [cbn [both_ends length]; lia|..].
  - intros v away ?. apply missing_after_coloring; [easy|]. split; [easy|].
    now intros []%incident_iff.
  - intros f δ _. rewrite set_color_at. destruct (f =? e); [intros [= <-]; lia|easy].
Qed.

Lemma reserve_shifted c c' F done :
  star_shaped G F -> (forall e, ~ In e (spokes F) -> c' e = c e) ->
  reserve G order i c' done <= reserve G order i c done + 1 + 3 * length (leaves F).
Proof.
  intros star kept. rewrite (reserve_grows c _ done (fan_vertices F) (spokes F)).
  - rewrite (spokes_length G F star). cbn [fan_vertices length]. lia.
  - intros v away. apply missing_unchanged. intros e ?. apply kept. eauto using spoke_within_fan.
  - now intros e γ ->%kept.
Qed.

(** All the vertices of a path but its ends have β. *)
Lemma reserve_spent c vs x y done : proper G c -> spans G c α β vs x y ->
  (forall v, In v vs -> ~ In v done) ->
  reserve G order i c (vs ++ done) + length vs <= reserve G order i c done + 2.
Proof.
  intros no_clash path fresh.
  enough (unfinished G β c (vs ++ done) + length vs <= unfinished G β c done + length [x; y])
    by (unfold reserve; cbn [length] in *; lia).
  unfold unfinished. rewrite <- !app_length. apply NoDup_incl_length.
  - apply NoDup_app. split; [apply NoDup_filter, vertices_distinct|].
    split; [eapply spans_distinct, path|].
    intros v (_ & absent & _)%in_unfinished. auto with datatypes.
  - intros v. rewrite !in_app_iff, !in_unfinished, in_app_iff. intros [|there]; [tauto|].
    destruct (missing_or_edge G c v β) as [absent|(e & at_v & colored)].
    + right. destruct
        (proj1 (spans_terminal agenda_simple no_clash _ _ _ _ _ v colors_differ path));
        cbn; auto. split; [easy|now right].
    + left. split; [eapply incident_vertex, at_v|]. split; [auto|].
      now intros absent%(fun a => a e at_v).
Qed.

(** When a stage begins, each edge of its color gives a place to each of its ends. *)
Lemma reserve_at_start c : reserve G order i c [] <= 2 * pending G order i c.
Proof.
  set (has_beta e := same (c e) (Some β)).
  assert (unfinished G β c [] <= 2 * length (filter has_beta (edges G))).
  { rewrite <- handshake_filtered by apply agenda_simple. unfold unfinished. rewrite length_filter.
    apply sum_le. intros v _. unfold is_missing, edge_colored. fold has_beta.
    induction (edges_at G v) as [|e es IH]; [easy|]. cbn [find filter].
    destruct (has_beta e); [cbn; lia|easy]. }
  enough (length (filter has_beta (edges G)) + pending G order (S i) c <= pending G order i c)
    by (unfold reserve; lia).
  unfold pending. rewrite !length_filter, <- sum_add, (skipn_from order i stage_exists).
  apply sum_le. intros e _.
  change (member (c e) (map Some (β :: ?later))) with (has_beta e || member (c e) (map Some later)).
  unfold has_beta. destruct (same_spec (c e) (Some β)) as [->|]; [|easy].
  destruct (member_spec (Some β) (map Some (skipn (S i) order))) as [later|]; [|easy].
  now apply in_map_iff in later as (γ & [= ->] & []%later_color).
Qed.

End Reserve.
