(** * Maximal αβ-paths, as lists of vertices (§9)

    A maximal path depends only on which edges have α or β, so a flip leaves every such path as it
    is. Its ends are those of its vertices that miss one of the two colors, and a new αβ-edge
    between the ends of two paths makes them one. *)

From EdgeColor.Theory Require Export ColorMany.Consecutive ColorOne.Paths.

Implicit Types (c : coloring) (P Q vs : list nat).

(** The vertex misses α or β, so that no αβ-path goes through it. *)
Definition terminal G c (α β v : nat) : Prop := missing G c v α \/ missing G c v β.

Definition closed G c (α β : nat) vs : Prop :=
  forall u w, In u vs -> joined G c α β u w -> In w vs.

(** [vs] are the vertices of a maximal αβ-path from [x] to [y], in any order. *)
Definition spans G c (α β : nat) vs (x y : nat) : Prop :=
  exists P, maximal_path G c α β P /\ Permutation P vs /\ hd 0 P = x /\ last P 0 = y.

(** The same edges at [v] have one of the two colors. *)
Definition undisturbed G c c' (α β v : nat) : Prop :=
  forall e, incident G e v -> two_colored c' α β e <-> two_colored c α β e.

Lemma two_colored_flip c es α β e : two_colored (flip c es α β) α β e <-> two_colored c α β e.
Proof.
  unfold two_colored. rewrite flip_at. destruct (member e es), (c e) as [γ|]; try easy.
  cbn. unfold swap. destruct (Nat.eqb_spec γ α), (Nat.eqb_spec γ β); intuition congruence.
Qed.

Lemma two_colored_set c α β e γ f : γ = α \/ γ = β ->
  two_colored (set_color c e (Some γ)) α β f <-> two_colored c α β f \/ f = e.
Proof.
  unfold two_colored. rewrite set_color_at. destruct (Nat.eqb_spec f e); intuition congruence.
Qed.

(** ** What holds of any coloring *)

Section Shape.
Context {G : graph} {α β : nat}.
Notation joined c := (joined G c α β).
Notation maximal_path c := (maximal_path G c α β).
Notation closed c := (closed G c α β).
Notation spans c := (spans G c α β).

Lemma joined_sym c u w : joined c u w -> joined c w u.
Proof. intros (e & at_u & <- & ?). exists e. auto using incident_other_end, other_end_twice. Qed.

Lemma joined_undisturbed c c' u w : undisturbed G c c' α β u -> joined c' u w <-> joined c u w.
Proof. intros kept. split; intros (e & at_u & ? & ?%(kept e at_u)); now exists e. Qed.

Lemma maximal_undisturbed c c' P :
  maximal_path c P -> (forall u, In u P -> undisturbed G c c' α β u) -> maximal_path c' P.
Proof.
  intros (nonempty & distinct & edges) kept. do 2 (split; [easy|]). intros u w there.
  rewrite (joined_undisturbed c c'); auto.
Qed.

Lemma maximal_flip c es P : maximal_path c P -> maximal_path (flip c es α β) P.
Proof.
  intros path. apply (maximal_undisturbed c); [easy|]. intros u _ e _. apply two_colored_flip.
Qed.

Lemma maximal_sym c P : Definitions.maximal_path G c β α P -> maximal_path c P.
Proof.
  intros (nonempty & distinct & edges). do 2 (split; [easy|]). intros u w there.
  rewrite <- edges by easy. split; intros (e & ?); exists e; tauto.
Qed.

Lemma maximal_rev c P : maximal_path c P -> maximal_path c (rev P).
Proof.
  intros (nonempty & distinct & edges). split; [|split].
  - intros empty%(f_equal (@rev _)). now rewrite rev_involutive in empty.
  - now apply NoDup_rev.
  - intros u w there%in_rev. rewrite !consecutive_rev, edges by easy. tauto.
Qed.

Lemma maximal_closed c P : maximal_path c P -> closed c P.
Proof.
  intros (_ & _ & edges) u w there [[]%consecutive_members|[]%consecutive_members]%edges; auto.
Qed.

Lemma maximal_joined c P u w : maximal_path c P -> consecutive P u w -> joined c u w.
Proof.
  intros (_ & _ & edges) pair. apply edges; [now apply consecutive_members in pair|now left].
Qed.

Lemma closed_absorbs c vs P u : closed c vs -> (forall a b, consecutive P a b -> joined c a b) ->
  In u P -> In u vs -> incl P vs.
Proof.
  intros sealed linked on_P shared w there. apply (spreads_along (fun a => In a vs) P u); auto.
  intros a b ?%linked. split; eauto using joined_sym.
Qed.

(** A path lies within a closed set, or wholly outside it. *)
Lemma maximal_apart c vs P v :
  closed c vs -> maximal_path c P -> In v P -> ~ In v vs -> forall u, In u P -> ~ In u vs.
Proof.
  intros sealed path on_P outside u there shared.
  apply outside, (closed_absorbs c vs P u); eauto using maximal_joined.
Qed.

Lemma joined_one_more c c' e x : incident G e x ->
  (forall f, two_colored c' α β f <-> two_colored c α β f \/ f = e) ->
  forall u w, joined c' u w <->
    joined c u w \/ x = u /\ other_end G e x = w \/ x = w /\ other_end G e x = u.
Proof.
  intros at_x one_more u w. split.
  - intros (f & at_u & <- & [old| ->]%one_more); [left; now exists f|right].
    destruct (incident_cases G e _ u at_x at_u) as [->| ->]; rewrite ?other_end_twice; auto.
  - intros [(f & ? & ? & ?)|[[<- <-]|[<- <-]]]; [exists f|exists e..];
      repeat split; auto using incident_other_end, other_end_twice; apply one_more; auto.
Qed.

(** A new αβ-edge between the ends of two paths makes them one. *)
Lemma maximal_join c c' P Q e : maximal_path c P -> maximal_path c Q ->
  incident G e (last P 0) -> other_end G e (last P 0) = hd 0 Q -> ~ In (hd 0 Q) P ->
  (forall f, two_colored c' α β f <-> two_colored c α β f \/ f = e) -> maximal_path c' (P ++ Q).
Proof.
  intros first second at_end to_start outside one_more.
  assert (apart : forall u, In u Q -> ~ In u P).
  { apply (maximal_apart c P Q (hd 0 Q)); auto using maximal_closed. apply hd_in, second. }
  destruct first as (has_end & distinct_P & edges_P), second as (has_start & distinct_Q & edges_Q).
  split; [now destruct P|].
  split; [apply NoDup_app; repeat split; auto; now intros u ? ?%apart|]. intros u w there.
  rewrite (joined_one_more c c' e _ at_end one_more), to_start, !consecutive_app, hd_error_rev
    by easy.
  replace (hd_error Q) with (Some (hd 0 Q)) by now destruct Q.
  assert (old : joined c u w <->
    (consecutive P u w \/ consecutive P w u) \/ consecutive Q u w \/ consecutive Q w u).
  { specialize (apart u).
    apply in_app_or in there as [there|there]; [rewrite edges_P by easy|rewrite edges_Q by easy].
    all: split; auto; intros [[pair|pair]|[pair|pair]]; auto.
    all: apply consecutive_members in pair; tauto. }
  rewrite old. clear. intuition congruence.
Qed.

Lemma spans_path c P : maximal_path c P -> spans c P (hd 0 P) (last P 0).
Proof. now exists P. Qed.

Lemma spans_sym c vs x y : spans c vs x y -> spans c vs y x.
Proof.
  intros (P & path & members & <- & <-). exists (rev P).
  rewrite hd_rev, last_rev. split; [now apply maximal_rev|]. now rewrite <- Permutation_rev.
Qed.

Lemma spans_distinct c vs x y : spans c vs x y -> NoDup vs.
Proof. intros (P & path & <- & _). apply path. Qed.

Lemma spans_first c vs x y : spans c vs x y -> In x vs.
Proof. intros (P & path & <- & <- & _). apply hd_in, path. Qed.

Lemma spans_closed {c vs x y} : spans c vs x y -> closed c vs.
Proof. intros (P & path & members & _) u w. rewrite <- members. now apply maximal_closed. Qed.

Lemma spans_flip c es vs x y : spans c vs x y -> spans (flip c es α β) vs x y.
Proof. intros (P & path & ?). exists P. auto using maximal_flip. Qed.

End Shape.

(** ** In a proper coloring of a simple graph *)

(** Two pairs that hold the same values, with no value twice, are equal in some order. *)
Lemma same_two_options (one other next previous : option nat) :
  (forall w, one = Some w \/ other = Some w <-> next = Some w \/ previous = Some w) ->
  (forall w, one = Some w -> other <> Some w) -> (forall w, previous = Some w -> next <> Some w) ->
  one = next /\ other = previous \/ other = next /\ one = previous.
Proof.
  intros same_set colors_differ sides_differ. destruct one as [a|], other as [b|].
  - destruct (proj1 (same_set a)), (proj1 (same_set b)); auto; destruct (colors_differ a);
      congruence.
  - destruct (proj1 (same_set a)) as [->| ->]; [auto|left|right]; split; try easy;
      [destruct previous as [w|]|destruct next as [w|]]; auto;
      destruct (proj2 (same_set w)); auto; destruct (sides_differ w); congruence.
  - destruct (proj1 (same_set b)) as [->| ->]; [auto|right|left]; split; try easy;
      [destruct previous as [w|]|destruct next as [w|]]; auto;
      destruct (proj2 (same_set w)); auto; destruct (sides_differ w); congruence.
  - destruct next as [w|]; [|destruct previous as [w|]]; auto; now destruct (proj2 (same_set w));
      auto.
Qed.

Section Neighbors.
Context {G : graph} {c : coloring} (simple : simple_graph G) (no_clash : proper G c).
Local Set Default Proof Using "All".

Definition neighbor (v γ : nat) : option nat :=
  option_map (fun e => other_end G e v) (edge_colored G c v γ).

Lemma neighbor_some v γ w :
  neighbor v γ = Some w <-> exists e, incident G e v /\ other_end G e v = w /\ c e = Some γ.
Proof.
  unfold neighbor. split.
  - destruct edge_colored as [e|] eqn:there; [|easy]. apply edge_colored_some in there as [].
    intros [= <-]. now exists e.
  - intros (e & ? & <- & ?). now rewrite (edge_colored_is G c v γ e).
Qed.

Lemma neighbor_none v γ : neighbor v γ = None <-> missing G c v γ.
Proof. rewrite <- edge_colored_none. unfold neighbor. now destruct edge_colored. Qed.

Lemma neighbor_back v γ w : neighbor v γ = Some w -> neighbor w γ = Some v.
Proof.
  rewrite !neighbor_some. intros (e & ? & <- & ?). exists e.
  auto using incident_other_end, other_end_twice.
Qed.

Lemma neighbors_differ v γ δ w : γ <> δ -> neighbor v γ = Some w -> neighbor v δ <> Some w.
Proof.
  rewrite !neighbor_some. intros differ (e & ? & ? & ?) (f & ? & ? & ?).
  assert (e = f) by (apply (proj2 simple v); congruence). congruence.
Qed.

Lemma joined_neighbor α β v w :
  joined G c α β v w <-> neighbor v α = Some w \/ neighbor v β = Some w.
Proof.
  rewrite !neighbor_some.
  split; [intros (e & ? & ? & [|])|intros [(e & ?)|(e & ?)]; exists e; tauto]; eauto.
Qed.

(** One color leads forwards along the path, and the other backwards. *)
Lemma two_sides {α β front v back} : α <> β -> maximal_path G c α β (front ++ v :: back) ->
  neighbor v α = hd_error back /\ neighbor v β = hd_error (rev front) \/
  neighbor v β = hd_error back /\ neighbor v α = hd_error (rev front).
Proof.
  intros differ (_ & distinct & edges). apply same_two_options.
  - intros w.
    now rewrite <- joined_neighbor, edges, middle_successor, middle_predecessor
      by auto using in_elt.
  - intros w. now apply neighbors_differ.
  - exact (middle_sides_differ _ _ _ distinct).
Qed.

Lemma maximal_terminal α β P v : α <> β -> maximal_path G c α β P -> In v P ->
  terminal G c α β v <-> In v (path_ends P).
Proof.
  intros differ path (front & back & ->)%in_split. unfold terminal.
  rewrite middle_is_end, <- !neighbor_none by apply path.
  destruct (two_sides differ path) as [[-> ->]|[-> ->]]; tauto.
Qed.

Lemma spans_terminal α β vs x y v : α <> β -> spans G c α β vs x y ->
  In v vs /\ terminal G c α β v <-> v = x \/ v = y.
Proof.
  intros differ (P & path & <- & <- & <-).
  pose proof (maximal_terminal α β P v differ path) as ends.
  pose proof (hd_in P (proj1 path)). pose proof (last_in P (proj1 path)).
  cbn in ends. split; [intuition congruence|]. intros [->| ->]; tauto.
Qed.

(** A walk that sets out along a maximal path follows it to its end. *)
Lemma walks_along back : forall γ δ front v, γ <> δ -> maximal_path G c γ δ (front ++ v :: back) ->
  neighbor v γ = hd_error back -> exists es, walks G c γ δ v (v :: back) es.
Proof.
  induction back as [|w back IH]; intros γ δ front v differ path leads.
  - exists []. constructor. now apply neighbor_none.
  - change (front ++ v :: w :: back) with (front ++ [v] ++ w :: back) in path.
    rewrite app_assoc in path.
    destruct (IH δ γ (front ++ [v]) w) as [es walk]; auto using maximal_sym.
    + destruct (two_sides differ path) as [[_ backwards]|[]]; [|easy].
      rewrite rev_unit in backwards. now apply neighbor_back, (neighbors_differ w γ δ) in leads.
    + apply neighbor_some in leads as (e & ? & <- & ?). exists (e :: es). now constructor.
Qed.

Lemma walks_both_ways α β P v : α <> β -> maximal_path G c α β P -> In v P ->
  exists one es other fs, walks G c α β v (v :: one) es /\ walks G c β α v (v :: other) fs /\
    maximal_path G c α β (rev one ++ v :: other) /\ Permutation (rev one ++ v :: other) P.
Proof.
  intros differ path (front & back & ->)%in_split. pose proof (maximal_rev _ _ path) as reversed.
  pose proof (Permutation_rev (front ++ v :: back)) as members.
  rewrite rev_app_distr in reversed, members. cbn [rev] in reversed, members.
  rewrite <- app_assoc in reversed, members.
  destruct (two_sides differ path) as [[forwards backwards]|[forwards backwards]].
  - destruct (walks_along back α β front v) as [es ?]; auto.
    destruct (walks_along (rev front) β α (rev back) v) as [fs ?]; auto using maximal_sym.
    exists back, es, (rev front), fs. auto using Permutation_sym.
  - destruct (walks_along (rev front) α β (rev back) v) as [es ?]; auto.
    destruct (walks_along back β α front v) as [fs ?]; auto using maximal_sym.
    exists (rev front), es, back, fs. now rewrite rev_involutive.
Qed.

Lemma walks_consecutive γ δ v vs es u w : walks G c γ δ v vs es ->
  consecutive vs u w \/ consecutive vs w u <->
  exists e, In e es /\ incident G e u /\ other_end G e u = w.
Proof.
  induction 1 as [|γ δ v e vs es at_v _ rest IH]; [split; [now intros []|now intros (e & [] & _)]|].
  rewrite !consecutive_cons.
  replace (hd_error vs) with (Some (other_end G e v)) by now destruct rest.
  split.
  - assert (further : consecutive vs u w \/ consecutive vs w u ->
      exists f, In f (e :: es) /\ incident G f u /\ other_end G f u = w).
    { intros (f & ? & ?)%IH. exists f. auto with datatypes. }
    intros [[[-> [= <-]]|]|[[-> [= <-]]|]]; auto;
      exists e; auto using in_eq, incident_other_end, other_end_twice.
  - intros (f & [<-|later] & at_u & <-); [|destruct (proj2 IH); eauto].
    destruct (incident_cases G e v u at_v at_u) as [->| ->]; rewrite ?other_end_twice; auto.
Qed.

(** The path of a flip is maximal. *)
Lemma kempe_maximal γ δ v vs es :
  walks G c δ γ v vs es -> kempe_path G c γ δ v vs es -> maximal_path G c γ δ vs.
Proof.
  intros walk path. split; [now destruct walk|]. split; [apply path|]. intros u w there.
  rewrite (walks_consecutive _ _ _ _ _ u w walk). split.
  - intros (e & ? & ? & ?). exists e. eauto using kempe_closed.
  - intros (e & [_ ?]%(kempe_edge path) & ? & ?). now exists e.
Qed.

Lemma path_from_terminal α β v : α <> β -> terminal G c α β v ->
  exists P, maximal_path G c α β P /\ hd 0 P = v.
Proof.
  intros differ [absent|absent];
    [destruct (walk_from_an_end G c β α v) as (P & es & walk & path)
    |destruct (walk_from_an_end G c α β v) as (P & es & walk & path)]; auto using simple_multigraph;
    exists P; (split; [eauto using kempe_maximal, maximal_sym|now destruct walk]).
Qed.

(** An activation joins the start of its path [Q] to a vertex [x] that ends another. *)
Lemma path_grows α β c' Q e : let x := other_end G e (hd 0 Q) in α <> β -> maximal_path G c α β Q ->
  incident G e (hd 0 Q) -> terminal G c α β x -> x <> last Q 0 ->
  (forall f, two_colored c' α β f <-> two_colored c α β f \/ f = e) ->
  exists P, maximal_path G c' α β P /\ incl Q P /\ In (last Q 0) (path_ends P).
Proof.
  intros x differ path at_start ends not_last one_more.
  destruct (path_from_terminal α β x differ ends) as (R & other & start).
  exists (rev Q ++ R). split; [|split].
  - apply (maximal_join c c' _ _ e); rewrite ?last_rev, ?start, <- ?in_rev; auto using maximal_rev.
    intros on_Q. apply (maximal_terminal α β Q x) in ends as [same|[|[]]]; auto.
    symmetry in same. revert same. now apply other_end_differs; [apply simple|].
  - apply incl_appl. intros v. apply in_rev.
  - left. rewrite hd_app; [apply hd_rev|apply (maximal_rev _ _ path)].
Qed.

End Neighbors.

(** Case 3 of Disconnect-Vertex: the end [u] gets an edge to the start of another path. *)
Lemma spans_extend G c α β γ δ vs u t Q e : let c' := set_color c e (Some γ) in simple_graph G ->
  proper G c' -> α <> β -> γ = α /\ δ = β \/ γ = β /\ δ = α -> spans G c α β vs u t ->
  maximal_path G c α β Q -> incident G e u -> other_end G e u = hd 0 Q -> ~ In (hd 0 Q) vs ->
  spans G c' α β (Q ++ vs) (last Q 0) t /\ ~ In u Q /\ exists es, walks G c' γ δ u (u :: Q) es.
Proof.
  intros c' simple no_clash differ colors (P & path & members & <- & <-)%spans_sym.
  intros other at_u to_start outside.
  assert (whole : maximal_path G c' α β (P ++ Q)).
  { apply (maximal_join c c' P Q e); rewrite ?members; auto. intros f. apply two_colored_set.
    tauto. }
  split.
  - apply spans_sym. exists (P ++ Q). rewrite hd_app, last_app by (apply path || apply other).
    split; [easy|]. split; [|easy]. rewrite <- members. apply Permutation_app_comm.
  - rewrite (app_removelast_last 0 (proj1 path)), <- app_assoc in whole.
    split; [eapply middle_once, whole|]. apply (walks_along simple no_clash _ _ _ (removelast P)).
    + lia.
    + destruct colors as [[-> ->]|[-> ->]]; auto using maximal_sym.
    + destruct Q; [now destruct other|]. apply neighbor_some; auto. exists e. unfold c'.
      auto using set_color_same.
Qed.
