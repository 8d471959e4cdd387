(** * Alternating paths and flips (§6)

    A walk along two colors that starts where one of them is missing ends, and covers its whole
    component. So a flip exchanges the two colors at each vertex of the path and changes nothing
    elsewhere. The coloring stays proper, and only the two ends miss other colors than before. *)

From EdgeColor.Theory Require Export Graphs.

(** Exchanges α and β on these edges. *)
Definition flip (c : coloring) (es : list nat) (α β : nat) : coloring :=
  fold_right (fun e c' => set_color c' e (option_map (swap α β) (c e))) c es.

Lemma flip_at c es α β e :
  flip c es α β e = if member e es then option_map (swap α β) (c e) else c e.
Proof.
  unfold member. induction es as [|f es IH]; [easy|]. cbn. rewrite set_color_at.
  now destruct (Nat.eqb_spec e f) as [->|].
Qed.

Lemma flip_length (c : coloring) es α β :
  (forall e, In e es -> e < length c) -> length (flip c es α β) = length c.
Proof.
  induction es as [|e es IH]; [easy|]. intros within. cbn. fold (flip c es α β).
  rewrite set_color_length; rewrite IH; auto with datatypes.
Qed.

Lemma swap_first α β : swap α β α = β.
Proof. unfold swap. now rewrite Nat.eqb_refl. Qed.

Lemma swap_second α β : swap α β β = α.
Proof. unfold swap. rewrite Nat.eqb_refl. now destruct (Nat.eqb_spec β α). Qed.

Lemma swap_other α β γ : γ <> α -> γ <> β -> swap α β γ = γ.
Proof. unfold swap. now intros ->%Nat.eqb_neq ->%Nat.eqb_neq. Qed.

Lemma swap_twice α β γ : swap α β (swap α β γ) = γ.
Proof.
  destruct (Nat.eq_dec γ α) as [->|]; [now rewrite swap_first, swap_second|].
  destruct (Nat.eq_dec γ β) as [->|];
    [now rewrite swap_second, swap_first|now rewrite !(swap_other α β γ)].
Qed.

Lemma swap_sym α β γ : swap α β γ = swap β α γ.
Proof. unfold swap. destruct (Nat.eqb_spec γ α), (Nat.eqb_spec γ β); congruence. Qed.

Lemma flip_sym c es α β : flip c es α β = flip c es β α.
Proof.
  induction es as [|e es IH]; [easy|]. unfold flip in *. cbn. rewrite IH.
  destruct (c e); cbn; now rewrite 1?swap_sym.
Qed.

Lemma flip_uncolored c es α β e : flip c es α β e = None <-> c e = None.
Proof. rewrite flip_at. now destruct (member e es), (c e). Qed.

Implicit Types (c : coloring).

Section Definitions.
Context (G : graph).

(** The edge has color α or β. *)
Definition two_colored c (α β e : nat) : Prop := c e = Some α \/ c e = Some β.

(** From [v], edges colored γ, δ, γ, … lead through the vertices [vs] until there is none. *)
Inductive walks c : nat -> nat -> nat -> list nat -> list nat -> Prop :=
| walk_stuck γ δ v : missing G c v γ -> walks c γ δ v [v] []
| walk_on γ δ v e vs es : incident G e v -> c e = Some γ ->
    walks c δ γ (other_end G e v) vs es -> walks c γ δ v (v :: vs) (e :: es).

(** A whole αβ-component that is a path from [v]: its vertices in order, and its edges. *)
Record kempe_path c (α β v : nat) (vs es : list nat) : Prop := {
  kempe_start : hd_error vs = Some v;
  kempe_length : length vs = S (length es);
  kempe_vertices_distinct : NoDup vs;
  kempe_edges_distinct : NoDup es;
  kempe_edge e : In e es -> In e (edges G) /\ two_colored c α β e;
  kempe_ends e u : In e es -> incident G e u -> In u vs;
  kempe_closed e u : In u vs -> incident G e u -> two_colored c α β e -> In e es;
  kempe_touched u : es <> [] -> In u vs -> exists e, In e es /\ incident G e u;
  kempe_inner u : In u vs -> u <> v -> u <> last vs 0 -> ~ missing G c u α /\ ~ missing G c u β;
  kempe_start_misses : missing G c v α \/ missing G c v β;
  kempe_end_misses : missing G c (last vs 0) α \/ missing G c (last vs 0) β }.

End Definitions.

Arguments kempe_length {_ _ _ _ _ _ _}.
Arguments kempe_vertices_distinct {_ _ _ _ _ _ _}.
Arguments kempe_edge {_ _ _ _ _ _ _}.
Arguments kempe_ends {_ _ _ _ _ _ _}.
Arguments kempe_closed {_ _ _ _ _ _ _}.
Arguments kempe_touched {_ _ _ _ _ _ _}.
Arguments kempe_inner {_ _ _ _ _ _ _}.

Lemma walks_from {G c γ δ v vs es} : walks G c γ δ v vs es -> vs = v :: tl vs.
Proof. now intros []. Qed.

(** ** A walk from an end covers its component *)

Section Paths.
Context (G : graph).
Notation walks := (walks G).
Notation kempe_path := (kempe_path G).

Lemma kempe_sym c α β v vs es : kempe_path c α β v vs es -> kempe_path c β α v vs es.
Proof.
  intros [? ? ? ? edge ? closed ? inner ? ?]. split; auto; unfold two_colored in *; try tauto.
  - intros e ?%edge. tauto.
  - intros e u ? ? ?. apply (closed e u); tauto.
  - intros u ? ? ?. now destruct (inner u).
Qed.

(** A walk that does not use the edge [e] goes the same way if that edge is given a color, unless
    it is stuck at an end of [e]. *)
Lemma walks_restored c c' e γ δ v vs es :
  walks c' γ δ v vs es -> (forall f, f <> e -> c' f = c f) -> c' e = None ->
  ~ incident G e (last vs 0) -> walks c γ δ v vs es.
Proof.
  intros walk agree blank.
  induction walk as [γ δ v stuck|γ δ v f vs es at_v colored onward IH]; intros off.
  - constructor. intros f at_v. rewrite <- agree; [auto|now intros ->].
  - constructor; [easy|rewrite <- agree; congruence|]. apply IH. now destruct onward.
Qed.

(** The step of the induction below: [e] leaves [v], where it is the only γδ-edge. *)
Section FirstEdge.
Context c (γ δ v e : nat) (vs es : list nat) (loopless : multigraph G) (no_clash : proper G c)
  (at_v : incident G e v) (colored : c e = Some γ) (no_δ : missing G c v δ).
Let w := other_end G e v.
Let c' := set_color c e None.
Context (rest : kempe_path c' γ δ w vs es).
Local Set Default Proof Using "All".

Lemma rest_avoids_start : ~ In v vs.
Proof.
  intros on_rest. destruct es as [|f es'] eqn:edges.
  - destruct rest as [start one]. destruct vs as [|u [|]]; try easy. injection start as ->.
    destruct on_rest as [same_end|[]]. now apply other_end_differs in same_end.
  - destruct (kempe_touched rest v) as (g & [_ two]%rest & g_at_v); [easy..|].
    unfold two_colored, c' in two. rewrite set_color_at in two.
    destruct (Nat.eqb_spec g e) as [|other]; [now destruct two|].
    destruct two as [same_color|]; [now apply other, (no_clash v g e γ)|now apply (no_δ g)].
Qed.

Lemma kempe_extended : γ <> δ -> (last vs 0 = w -> missing G c w δ) ->
  kempe_path c δ γ v (v :: vs) (e :: es).
Proof.
  intros differ stuck_at_once. pose proof rest_avoids_start as avoids.
  destruct rest as [start sized ? ? edge ends closed touched inner _ end_misses].
  assert (has_w : In w vs) by (destruct vs; [easy|left; now injection start]).
  assert (unused : ~ In e es) by (intros used; now apply avoids, (ends e)).
  assert (same_color : forall f, f <> e -> c' f = c f) by (intros; now apply set_color_other).
  assert (same_missing : forall u κ, In u vs -> u <> w -> missing G c' u κ <-> missing G c u κ).
  { intros u κ ? ?. apply missing_unchanged. intros f at_u. apply same_color. intros ->.
    now destruct (incident_cases G e v u) as [->|]. }
  assert (some_vertex : vs <> []) by now intros ->.
  pose proof (last_in vs some_vertex) as has_last.
  pose proof (last_app [v] vs some_vertex : last (v :: vs) 0 = _) as same_last.
  split; rewrite ?same_last; unfold two_colored in *; cbn [length hd_error]; auto using NoDup_cons.
  - (* Each edge has one of the two colors. *)
    intros f [<-|used]; [eauto using incident_edge|]. destruct (edge f used) as [? two].
    rewrite same_color in two by congruence. tauto.
  - (* Both ends of each edge are on the path. *)
    intros f u [<-|used] at_u; [|right; eauto].
    destruct (incident_cases G e v u) as [->| ->]; auto with datatypes.
  - (* No other edge of those colors touches it. *)
    intros f u on_path at_u two. destruct (Nat.eq_dec f e) as [->|other]; [now left|right].
    destruct on_path as [<-|on_rest]; [|apply (closed f u); rewrite ?same_color; tauto].
    destruct two; [now destruct (no_δ f)|now destruct other; apply (no_clash v f e γ)].
  - (* Each vertex has an edge. *)
    intros u _ [<-|on_rest]; [eauto with datatypes|]. destruct es as [|g es'].
    + destruct vs as [|? [|]]; try easy. destruct on_rest as [->|[]], has_w as [->|[]].
      exists e. split; [now left|now apply incident_other_end].
    + destruct (touched u) as (f & ? & ?); [easy..|]. eauto with datatypes.
  - (* An inner vertex has both colors. *)
    intros u [->|on_rest] ? not_last; [easy|]. destruct (Nat.eq_dec u w) as [->|].
    + split; [|intros no_γ; now apply (no_γ e (incident_other_end G e v at_v))].
      destruct (touched w) as (f & used & at_w); [|easy|].
      { intros ->. destruct vs as [|? [|]]; try easy. now destruct has_w as [->|[]]. }
      destruct (edge f used) as [_ two]. rewrite same_color in two by congruence.
      intros no_δ_at_w. destruct two; [|now apply (no_δ_at_w f)].
      apply unused. rewrite (no_clash w e f γ); auto using incident_other_end.
      now apply incident_other_end.
    + rewrite <- !same_missing by easy. now destruct (inner u).
  - (* The last vertex misses one. *)
    destruct (Nat.eq_dec (last vs 0) w) as [at_w|]; [rewrite at_w; auto|].
    rewrite <- !same_missing by easy. tauto.
Qed.

End FirstEdge.

Lemma kempe_alone c γ δ v : missing G c v γ -> missing G c v δ -> kempe_path c δ γ v [v] [].
Proof.
  intros no_γ no_δ. split; cbn; auto using NoDup_nil; try easy.
  - now repeat constructor.
  - intros e u [<-|[]] at_v [two|two]; [apply (no_δ e)|apply (no_γ e)]; easy.
  - intros u [<-|[]]; easy.
Qed.

(** A walk that repeats no vertex and ends where it began has no edge. *)
Lemma walks_nowhere c γ δ v vs es : walks c γ δ v vs es -> NoDup vs -> last vs 0 = v ->
  vs = [v] /\ es = [] /\ missing G c v γ.
Proof.
  intros [? ? u stuck|? ? u e more ? _ _ onward]; [easy|]. intros [once _]%NoDup_cons_iff back.
  destruct once. assert (some_vertex : more <> []) by now destruct onward.
  rewrite <- back, (last_app [u] more some_vertex : last (u :: more) 0 = _). now apply last_in.
Qed.

(** A walk that starts where δ is missing ends, and covers its component. *)
Theorem walk_from_an_end c γ δ v : multigraph G -> proper G c -> γ <> δ -> missing G c v δ ->
  exists vs es, walks c γ δ v vs es /\ kempe_path c δ γ v vs es.
Proof.
  intros loopless. remember (edge_count G - ell G c) as colored_edges eqn:counted.
  revert c γ δ v counted. induction colored_edges as [n IH] using lt_wf_ind.
  intros c γ δ v counted no_clash differ no_δ.
  destruct (missing_or_edge G c v γ) as [no_γ|(e & at_v & colored)].
  { exists [v], []. split; [now constructor|now apply kempe_alone]. }
  (* Uncolor the first edge. Then the walk from its other end starts at an end. *)
  set (c' := set_color c e None). set (w := other_end G e v).
  assert (same_color : forall f, f <> e -> c' f = c f) by (intros; now apply set_color_other).
  assert (blank : c' e = None) by apply set_color_same.
  assert (fewer : ell G c' = S (ell G c)).
  { apply (ell_gains G c' c e); eauto using incident_edge. split; [easy|]. intros f.
    destruct (Nat.eq_dec f e) as [->|]; [|rewrite same_color]; intuition congruence. }
  destruct (IH (edge_count G - ell G c')) with (c := c') (γ := δ) (δ := γ) (v := w)
    as (vs & es & walk & rest); [pose proof (ell_le_edges G c'); lia|easy| |congruence| |].
  { intros u f g κ ? ?. unfold c'. rewrite !set_color_at.
    destruct (f =? e), (g =? e); eauto; easy. }
  { intros f at_w. destruct (Nat.eq_dec f e) as [->|other]; [congruence|].
    rewrite same_color by easy.
    intros ?. apply other, (no_clash w f e γ); auto. now apply incident_other_end. }
  pose proof (rest_avoids_start c γ δ v e vs es loopless no_clash at_v colored no_δ rest) as avoids.
  assert (at_once : last vs 0 = w -> vs = [w] /\ es = [] /\ missing G c w δ).
  { intros ends_at_w.
    destruct (walks_nowhere c' δ γ w vs es) as (? & ? & stuck); [easy|apply rest|easy|].
    do 2 (split; [easy|]). intros f at_w. destruct (Nat.eq_dec f e) as [->|]; [congruence|].
    rewrite <- same_color; auto. }
  exists (v :: vs), (e :: es). split.
  - constructor; [easy..|]. destruct (Nat.eq_dec (last vs 0) w) as [(-> & -> & ?)%at_once|further].
    + now constructor.
    + apply (walks_restored c c' e); [easy..|].
      intros [ends_at_v|]%(incident_cases G e v); [|easy..]. apply avoids. rewrite <- ends_at_v.
      apply last_in. now destruct walk.
  - apply kempe_extended; auto. now intros ?%at_once.
Qed.

End Paths.

(** ** Flipping a path *)

Section Flip.
Context {G c α β v vs es} (path : kempe_path G c α β v vs es).
Local Set Default Proof Using "path".

Lemma kempe_has_start : In v vs.
Proof. destruct path as [start]. destruct vs; [easy|]. left. now injection start. Qed.

Lemma kempe_has_end : In (last vs 0) vs.
Proof.
  apply last_in. intros none. pose proof kempe_has_start as some_vertex.
  now rewrite none in some_vertex.
Qed.

Lemma kempe_trivial : last vs 0 = v <-> es = [].
Proof.
  destruct path as [start sized distinct _ _ _ _ _ _ _ _]. clear path.
  destruct vs as [|u more]; [easy|]. injection start as ->.
  destruct more as [|z front _] using rev_ind; [now destruct es|].
  rewrite app_comm_cons, last_last. apply NoDup_cons_iff in distinct as [absent _].
  split; [intros ->; destruct absent; auto with datatypes|]. intros ->. now destruct front.
Qed.

Lemma kempe_short : es <> [] -> length es < length (vertices G).
Proof.
  intros some_edge. unfold lt. rewrite <- (kempe_length path).
  apply NoDup_incl_length; [apply path|].
  intros u (e & _ & ?%incident_vertex)%(kempe_touched path u some_edge). easy.
Qed.

(** A vertex that misses one of the two colors is on the path only as an end. *)
Lemma off_the_path u : missing G c u α \/ missing G c u β -> u <> v -> u <> last vs 0 -> ~ In u vs.
Proof. intros misses not_start not_end inner%(kempe_inner path); tauto. Qed.

(** Seen from a vertex of the path, α and β change places. Elsewhere nothing changes. *)
Lemma flip_at_vertex e u : incident G e u ->
  flip c es α β e = if member u vs then option_map (swap α β) (c e) else c e.
Proof.
  intros at_u. rewrite flip_at.
  destruct (member_spec e es) as [used|unused], (member_spec u vs) as [on_path|off]; try easy.
  - destruct off. now apply (kempe_ends path e).
  - destruct (c e) as [γ|] eqn:colored; [|easy]. cbn. rewrite swap_other; [easy|..];
      intros ->; apply unused, (kempe_closed path e u); unfold two_colored; auto.
Qed.

Lemma flip_missing u γ :
  missing G (flip c es α β) u γ <-> missing G c u (if member u vs then swap α β γ else γ).
Proof.
  assert (seen : forall e, incident G e u ->
    flip c es α β e = Some γ <-> c e = Some (if member u vs then swap α β γ else γ)).
  { intros e ->%flip_at_vertex. destruct (member u vs); [|easy]. destruct (c e); [|easy].
    cbn. split; [intros [= <-]|intros [= ->]]; now rewrite swap_twice. }
  split; intros absent e at_u colored; now apply (absent e at_u), seen.
Qed.

(** An inner vertex has both colors, so it misses the same ones as before. *)
Lemma flip_missing_elsewhere u γ : u <> v -> u <> last vs 0 ->
  missing G (flip c es α β) u γ <-> missing G c u γ.
Proof.
  intros not_start not_end. rewrite flip_missing.
  destruct (member_spec u vs) as [on_path|]; [|easy].
  destruct (kempe_inner path u); [easy..|].
  destruct (Nat.eq_dec γ α) as [->|]; [now rewrite swap_first|].
  destruct (Nat.eq_dec γ β) as [->|]; [now rewrite swap_second|now rewrite swap_other].
Qed.

Lemma flip_missing_other u γ :
  γ <> α -> γ <> β -> missing G (flip c es α β) u γ <-> missing G c u γ.
Proof. intros. rewrite flip_missing, swap_other by easy. now destruct member. Qed.

(** A flip keeps the coloring proper, since at each vertex it permutes the colors. *)
Theorem flip_proper k : proper_within G c k -> 1 <= α <= k -> 1 <= β <= k ->
  proper_within G (flip c es α β) k.
Proof.
  intros [no_clash in_range] ? ?. split.
  - intros u e f γ e_at_u f_at_u. rewrite (flip_at_vertex e u), (flip_at_vertex f u) by easy.
    destruct (member u vs); [|eauto].
    destruct (c e) as [γ1|] eqn:first, (c f) as [γ2|] eqn:second; try easy. intros [= <-] [= equal].
    apply (f_equal (swap α β)) in equal. rewrite !swap_twice in equal. subst. eauto.
  - intros e γ there. rewrite flip_at. destruct (member e es); [|eauto].
    destruct (c e) as [old|] eqn:colored; [|easy]. intros [= <-]. unfold swap.
    destruct (old =? α), (old =? β); eauto.
Qed.

End Flip.
