(** * An iteration of Activate-Collection, up to its call of Disconnect-Vertex

    The picked fan is activated, and then discarded or queued again. That colors one edge, costs at
    most three anchors, and leaves the path on which Disconnect-Vertex starts. *)

From EdgeColor.Theory.ColorMany Require Export CFanActivation Disconnection.

Implicit Types (c : coloring) (F : fan) (fans others : list fan)
  (order done released P Q : list nat) (waits : nat -> nat) (ms flips : list milestone).

Section Definitions.
Context (G : graph) (α : nat) order (i : nat) c waits fans (t : nat) ms.
Notation β := (nth i order 0).

(** An edge at [v] is colored. The path [P] through [v] has what was flipped, and ends at [z]. *)
Record activated c' (v : nat) flips P (z : nat) : Prop := {
  activated_path : maximal_path G c' α β P;
  activated_center : In v P /\ In v (vertices G) /\ ~ In v (finished ms);
  activated_end : In z (path_ends P);
  activated_flips : flips = [] \/ exists Q, flips = [Flipped Q] /\ NoDup Q /\ incl Q P;
  activated_settled : settled G α β c' fans (finished ms);
  activated_colors_one : ell G c = S (ell G c') }.

(** [F'] is the u-fan [F] without the [released] leaves. *)
Record thinned F others F' released : Prop := {
  thinned_working : working_on G α order i c [] waits F' others;
  thinned_center : center F' = center F;
  thinned_shrunk : shrunk G fans (F' :: others) released (length released);
  thinned_size : length (leaves F) = length released + length (leaves F') }.

(** After Activate-u-Fan has flipped [Q]. *)
Record u_activated F others c' F' (t' : nat) Q P released : Prop := {
  u_activated_path : activated c' (center F) [Flipped Q] P (last Q 0);
  u_activated_working : working_on G α order i c' [last Q 0] waits F' others;
  u_activated_center : center F' = center F /\ ~ missing G c' (center F') α;
  u_activated_shrunk : shrunk G fans (F' :: others) released (length released);
  u_activated_released : 1 <= length released <= 2;
  u_activated_reserve : reserve G order i c' (finished ms) <= reserve G order i c (finished ms) + 4;
  u_activated_steps : t' = t + 5 * edges_flipped [Flipped Q] + 5 + length released }.

(** The first half of an iteration, which leaves four anchors and some credit for the second. *)
Record first_half (v : nat) c' waits' fans' (t' : nat) ms' P : Prop := {
  half_done : after_activation G α order i c' waits' fans' ms' v P;
  half_fewer : length (covered fans') < length (covered fans);
  half_anchors : ell G c = S (ell G c') /\ anchors fans <= anchors fans' + 3;
  half_credit :
    t' + credit G order i c' (finished ms') waits' fans' + 17
    <= t + credit G order i c (finished ms) waits fans + 7 * length P }.

End Definitions.

Section Iteration.
Context {G α order i} {valid : stage G α order i} {c waits fans ms F others} {t : nat}.
Context (invariant : between_iterations G α order i c waits fans ms).
Context (sound : proper_within G c (palette G)).
Context (split : Permutation fans (F :: others)) (picked : waits (center F) = i).
Local Set Default Proof Using "All".
Notation β := (nth i order 0).
Notation ready := (ready G α order i).
Notation activated := (activated G α order i c fans ms).
Notation thinned := (thinned G α order i c waits fans F others).
Notation u_activated := (u_activated G α order i c waits fans t ms F others).
Notation first_half := (first_half G α order i c waits fans t ms (center F)).

Lemma picked_ready : ready c [] waits (F :: others).
Proof. apply (ready_permuted _ _ _ fans); [easy|apply invariant]. Qed.

Lemma picked_standing : standing G α order i c [] i F.
Proof. rewrite <- picked at 2. apply picked_ready, in_eq. Qed.

Lemma picked_member : In F fans.
Proof. rewrite split. apply in_eq. Qed.

Lemma picked_unfinished v : In v (fan_vertices F) -> terminal G c α β v ->
  In v (vertices G) /\ ~ In v (finished ms).
Proof.
  intros on_fan ends. destruct (standing_shape picked_standing) as (_ & star & ? & _).
  split; [now apply (fan_vertex_in_graph star)|].
  apply (terminal_unsettled c fans _ v agenda_simple (proj1 sound) colors_differ);
    [apply invariant|apply (covered_by _ F _ picked_member on_fan)|easy].
Qed.

(** What both kinds of fan have in common. *)
Lemma first_half_done {c' waits' fans' t' flips P z released lost} :
  activated c' (center F) flips P z -> ready c' [z] waits' fans' ->
  shrunk G fans fans' released lost -> 1 <= length released -> lost <= 3 ->
  t' + 8 * reserve G order i c' (finished ms) + search_left G waits' fans' + 10
  <= t + 8 * reserve G order i c (finished ms) + search_left G waits fans'
     + 49 * length released + 5 * edges_flipped flips ->
  first_half c' waits' fans' t' (flips ++ FanPicked (center F) :: ms) P.
Proof.
  intros [path center_facts ? reported ? ?] ? smaller ? ? ?.
  destruct invariant as [_ ? ? _ old_flips].
  pose proof (shrunk_size smaller). pose proof (shrunk_within smaller).
  assert (same_paths : finished (flips ++ FanPicked (center F) :: ms) = finished ms)
    by now destruct reported as [->|(Q & -> & _)].
  assert (edges_flipped flips < length P).
  { assert (0 < length P) by (destruct P; [easy|cbn; lia]).
    destruct reported as [->|(Q & -> & distinct & ?%(NoDup_incl_length distinct))]; cbn; lia. }
  split; [split|..]; rewrite ?same_paths; eauto using settled_fewer.
  - now destruct reported as [->|(Q & -> & _)].
  - destruct reported as [->|(Q & -> & _ & ?)]; now apply incl_cons.
  - assert (incl (flipped_vertices (this_stage (FanPicked (center F) :: ms))) (P ++ finished ms))
      by (apply incl_cons; [apply in_or_app; tauto|now apply incl_appr]).
    destruct reported as [->|(Q & -> & _ & ?)]; [easy|].
    apply (incl_app (l := Q)); auto using incl_appl.
  - lia.
  - pose proof (shrunk_anchors smaller). lia.
  - pose proof (shrunk_search smaller waits). unfold credit. lia.
Qed.

(** ** A c-fan *)

Lemma picked_c_fan : is_u_fan F = false -> primed_c_fan G c F /\ fan_alpha F = α /\
  fan_beta F = Some β.
Proof.
  intros kind. destruct picked_standing as [[]|_ ? _ _ _ ? primed]; [congruence|].
  split; [now apply primed|easy].
Qed.

Lemma others_after_shift {Q c1 j} : shifted_after G α β c F Q c1 j ->
  ready (shift_and_color c1 F j β) [last Q 0] waits others.
Proof.
  intros [flipping start shifting _ _].
  apply (ready_passed c); [apply (ready_others _ _ _ F), picked_ready|].
  intros v there.
  assert (away : ~ In v (fan_vertices F))
    by (intros on_fan; revert there; apply (apart_from_others F); [apply picked_ready|easy]).
  apply (passed_by_then c c1).
  - apply (maybe_flipped_passes flipping). rewrite start. intros ->. apply away, in_eq.
  - intros e at_v. apply (shift_and_color_elsewhere G); [easy|]. contradict away.
    now apply (spoke_within_fan (shiftable_star _ _ _ _ shifting) e).
Qed.

(** If the flip ends at a leaf of [F] itself, then no other fan is damaged at all. *)
Lemma damage_at_an_end {Q c1 j} P : shifted_after G α β c F Q c1 j ->
  In (last Q 0) (path_ends P) \/ In (last Q 0) (leaves F) ->
  exists z, In z (path_ends P) /\ ready (shift_and_color c1 F j β) [z] waits others.
Proof.
  intros rest%others_after_shift [|own_leaf]; [eauto|]. exists (hd 0 P). split; [now left|].
  apply (ready_weaken _ _ _ _ _ rest). intros ? [<-|[]] there.
  destruct (apart_from_others F others (last Q 0)); [apply picked_ready|now right|easy].
Qed.

(** A c-fan is activated and discarded, which costs its one anchor. *)
Theorem c_fan_discarded c' flips t' : is_u_fan F = false -> activation G c F β c' flips ->
  gains (spoke F 0) c c' -> proper G c' ->
  t' <= t + 4 * length (leaves F) + 5 * edges_flipped flips + 5 ->
  exists P, first_half c' waits others (t' + 1 + length (leaves F))
    (flips ++ FanPicked (center F) :: ms) P.
Proof.
  intros kind change gained no_clash' cost.
  destruct (picked_c_fan kind) as (primed & its_alpha & its_beta).
  pose proof primed as [(star & nonempty & _ & no_alpha & _) _]. rewrite its_alpha in no_alpha.
  assert (1 <= length (leaves F)) by (destruct (leaves F); [easy|cbn; lia]).
  destruct (activation_shape agenda_simple (proj1 sound) colors_differ primed its_alpha its_beta
              _ _ change) as (Q & c1 & j & shape & -> & reported).
  pose proof shape as [flipping start shifting _ _].
  pose proof (maybe_flipped_before flipping) as (? & ? & _).
  destruct (path_after_c_fan agenda_simple (proj1 sound) colors_differ primed its_alpha its_beta
              shape) as (P & path & within & far_end); [|easy|exists P].
  { destruct flipping; [apply sound|].
    eapply flip_proper; eauto using agenda_alpha, beta_in_palette. }
  destruct (damage_at_an_end P shape far_end) as (z & ? & ?).
  pose proof (shrunk_trans (shrunk_permuted (G := G) _ _ split) (shrunk_discarded F others))
    as smaller.
  rewrite kind in smaller.
  eapply first_half_done; [split|eassumption|exact smaller|cbn; lia|lia|]; auto.
  - split; [rewrite <- start; now apply within, hd_in|]. apply picked_unfinished; now left.
  - destruct reported; eauto.
  - apply (settled_activated agenda_simple
      (proj1 sound) colors_differ primed its_alpha its_beta shape);
      [apply invariant|apply picked_member].
  - apply (ell_gains G _ _ (spoke F 0) (proj1 agenda_simple)); [|easy].
    now apply (incident_edge G _ (center F)), spoke_at_center.
  - pose proof (reserve_flipped _ _ _ (finished ms) flipping).
    pose proof (reserve_shifted c1 _ F (finished ms) star
      (fun e => shift_and_color_elsewhere G c1 F j β e shifting)).
    cbn [app fan_vertices length]. lia.
Qed.

(** ** A u-fan *)

Lemma picked_u_fan : is_u_fan F = true ->
  thinned F [] /\ 2 <= length (leaves F) /\ missing G c (center F) β.
Proof.
  intros kind. destruct picked_standing as [? ? [? next _] has_alpha|]; [|congruence].
  split; [|split; [easy|apply next; now intros []%has_alpha]].
  split; [|easy|now apply shrunk_permuted|easy].
  split; auto; [apply picked_ready|apply (ready_others _ _ _ F), picked_ready].
Qed.

Lemma thinned_more {F1 x e F2 released} : thinned F1 released -> pruned G F1 x e F2 ->
  thinned F2 (released ++ [x]) /\ ~ In x (covered (F2 :: others)).
Proof.
  intros [working same_center smaller size] fewer.
  destruct (working_pruned working fewer). split; [|easy]. split; rewrite ?app_length.
  - easy.
  - now rewrite (pruned_center fewer).
  - apply (shrunk_trans smaller), (shrunk_pruned (e := e)); [apply working|easy].
  - rewrite size, (pruned_leaves fewer). cbn. lia.
Qed.

(** After the flip, α is missing at the center, and at each leaf but the far end of the path. *)
Lemma u_edge_free F1 x e F2 released Q es : let c1 := flip c es β α in
  missing G c (center F) β -> kempe_path G c β α (center F) Q es ->
  thinned F1 released -> pruned G F1 x e F2 -> x <> last Q 0 ->
  incident G e (center F) /\ c1 e = None /\ missing G c1 (center F) α /\
  missing G c1 (other_end G e (center F)) α.
Proof.
  intros c1 no_beta kempe [[_ _ leaves_sound _ _] same_center _ _] fewer not_end.
  destruct (pruned_spoke leaves_sound fewer) as (at_center & <- & blank & no_alpha).
  rewrite same_center in *. split; [easy|]. split; [now apply flip_uncolored|]. split.
  - apply (flip_at_start kempe). now rewrite swap_second.
  - apply (flip_missing_elsewhere kempe); auto.
    now apply other_end_differs; [apply agenda_simple|].
Qed.

(** The edge to the leaf [x] gets α, and joins the flipped path to the path of that leaf. *)
Theorem u_fan_activated F1 x e F2 released Q es : let c1 := flip c es β α in
  missing G c (center F) β -> walks G c α β (center F) Q es -> kempe_path G c β α (center F) Q es ->
  thinned F1 released -> length released <= 1 -> pruned G F1 x e F2 -> x <> last Q 0 ->
  exists P, u_activated (set_color c1 e (Some α)) F2
    (t + 5 * length es + 1 + length released + 1 + 4)
              Q P (released ++ [x]).
Proof.
  cbv zeta. rewrite (flip_sym c es β α). intros no_beta walk kempe before few fewer not_end.
  assert (path : maximal_path G c α β Q)
    by now apply maximal_sym, (kempe_maximal agenda_simple (proj1 sound) β α (center F) Q es).
  apply kempe_sym in kempe. assert (start : hd 0 Q = center F) by now destruct walk.
  assert (flipping : maybe_flipped G α β c Q (flip c es α β))
    by (apply flipped; now rewrite ?start).
  destruct (thinned_more before fewer) as [[working same_center ? _] gone].
  destruct before as [[_ _ leaves_sound _ _] center_1 smaller _].
  destruct (pruned_spoke leaves_sound fewer) as (at_center & to_leaf & blank & no_alpha).
  rewrite center_1 in *. pose proof (proj2 (flip_uncolored c es α β e) blank) as still_blank.
  destruct (path_grows agenda_simple (proj1 sound) α β
    (set_color (flip c es α β) e (Some α)) Q e colors_differ)
    as (P & ? & within & ?); rewrite ?start, ?to_leaf; [easy|easy|now left|easy| |exists P].
  { intros f. now rewrite two_colored_set, two_colored_flip by auto. }
  destruct (picked_unfinished (center F)); [now left|now right|].
  split; [split|..]; rewrite ?app_length; auto.
  - split; [apply within; eapply kempe_has_start, kempe|easy].
  - right. exists Q. split; [easy|]. split; [apply path|easy].
  - apply (settled_colored _ _ _ e (center F));
      [apply (settled_flipped c Q); [apply invariant|easy]|easy..|].
    rewrite to_leaf.
    apply (terminal_unsettled c fans _ x agenda_simple (proj1 sound) colors_differ);
      [apply invariant| |now left].
    apply (shrunk_within smaller). rewrite (covered_pruned fewer). now left.
  - rewrite <- (ell_unchanged G c _ (flip_uncolored c es α β)).
    apply (ell_gains G _ _ e (proj1 agenda_simple)); eauto using incident_edge, gains_by_coloring.
  - apply (working_colored c); rewrite ?same_center, ?to_leaf; auto.
  - split; [easy|]. rewrite same_center. intros absent. apply (absent e at_center), set_color_same.
  - now rewrite <- app_length.
  - cbn. lia.
  - apply (reserve_colored c Q); auto.
  - cbn. rewrite (kempe_length kempe). lia.
Qed.

(** Afterwards the u-fan is discarded if it has fewer than two leaves… *)
Theorem u_fan_discarded {c' F' t' Q P released} :
  u_activated c' F' t' Q P released -> length (leaves F') < 2 ->
  first_half c' waits others (t' + 1 + length (leaves F'))
    (Flipped Q :: FanPicked (center F) :: ms) P.
Proof.
  intros [change [_ rest [kind] _ _] _ smaller ? ? ?] small.
  apply (first_half_done change rest (shrunk_trans smaller (shrunk_discarded F' others)));
    rewrite ?app_length, ?kind; cbn [fan_vertices length]; lia.
Qed.

(** …and otherwise it waits for a later stage. *)
Theorem u_fan_placed {c' F' t' Q P released k} : u_activated c' F' t' Q P released ->
  2 <= length (leaves F') -> next_stage G order i c' (center F') k ->
  first_half c' (update waits (center F') k) (F' :: others) (t' + 1 + (k - i))
    (Flipped Q :: FanPicked (center F) :: ms) P.
Proof.
  intros [change working [_ ?] smaller ? ? ?] large found.
  eapply (first_half_done change); [now apply working_placed|exact smaller|lia..|].
  destruct working as [disjoint _ _ _ current], found.
  pose proof (search_after_placing (G := G) waits F' others k disjoint). lia.
Qed.

End Iteration.
