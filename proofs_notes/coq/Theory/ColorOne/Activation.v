(** * Why Make-Primed-Fan and Activate-c-Fan work (§7)

    If the center has β, then β is on the edge to a leaf x_{i+1}, and x_i misses it. Flipping the
    αβ-path from the center frees β there. The path has only one other end, so either x_i or the
    last leaf still misses β, and the fan is shifted from that leaf. *)

From EdgeColor.Theory.ColorOne Require Export Fans.

Section Activation.
Context {G : graph} (simple : simple_graph G) {c : coloring} (no_clash : proper G c).
Local Set Default Proof Using "All".
Let loopless : multigraph G := simple_multigraph G simple.

Lemma opened_c_fan α v e : incident G e v -> c e = None -> 1 <= α <= palette G -> missing G c v α ->
  c_fan G c (opened G α v e).
Proof.
  intros. repeat split; try easy; cbn; [now repeat constructor|now intros ? [<-|[]]|lia].
Qed.

Lemma spoke_to_leaf F e : star_shaped G F -> incident G e (center F) ->
  In (other_end G e (center F)) (leaves F) -> In e (spokes F).
Proof.
  intros (_ & at_center & ->) ? (f & same_end & ?)%in_map_iff.
  apply simple in same_end as <-; auto.
Qed.

Lemma appended_c_fan F e β : c_fan G c F -> incident G e (center F) -> c e = Some β ->
  missing G c (last (leaves F) 0) β -> ~ In (other_end G e (center F)) (leaves F) ->
  c_fan G c (appended F (other_end G e (center F)) e).
Proof.
  intros (star & some_leaf & ? & ? & blank & next) at_center colored misses new.
  pose proof (spokes_length G F star) as same_length.
  destruct (last_leaf F some_leaf) as [within is_last]. unfold last_index in *.
  destruct star as (distinct & spokes_at & ends).
  unfold c_fan, c_fan_as_seen, star_shaped, spoke, leaf in *. cbn. repeat split; try easy.
  - now apply NoDup_snoc.
  - apply incl_app; [easy|now intros ? [<-|[]]].
  - now rewrite map_app, <- ends.
  - now destruct (leaves F).
  - rewrite app_nth1; [easy|lia].
  - intros i. rewrite app_length. cbn. intros. rewrite (app_nth1 (leaves F)) by lia.
    destruct (Nat.eq_dec (S i) (length (spokes F))) as [is_new|].
    + exists β. rewrite is_new, nth_middle.
      replace i with (length (leaves F) - 1) by lia. now rewrite <- is_last.
    + rewrite app_nth1 by lia. apply next. lia.
Qed.

(** β is on the edge to a leaf x_{i+1}, and the αβ-path from the center has been flipped. *)
Section Flipped.
Context {F : fan} {β i : nat} {vs es : list nat}.
Context (fan : c_fan G c F) (within : S i < length (leaves F))
  (colored : c (spoke F (S i)) = Some β).
Context (path : kempe_path G c (fan_alpha F) β (center F) vs es).
Let c1 := flip c es (fan_alpha F) β.

Lemma center_misses_beta : missing G c1 (center F) β.
Proof.
  apply (flip_missing path).
  rewrite (proj2 (member_true _ _) (kempe_has_start path)), swap_second. apply fan.
Qed.

Lemma previous_leaf_misses_beta : missing G c (leaf F i) β.
Proof.
  destruct fan as (_ & _ & _ & _ & _ & next). destruct (next i within) as (γ & given & misses).
  now replace β with γ by congruence.
Qed.

Lemma leaf_keeps_beta k : k < length (leaves F) -> last vs 0 <> leaf F k ->
  missing G c (leaf F k) β -> missing G c1 (leaf F k) β.
Proof.
  intros ? ? ?. apply (flip_missing_elsewhere path); auto.
  intros is_center. apply (center_is_no_leaf G F (proj1 fan) loopless).
  rewrite <- is_center. now apply nth_In.
Qed.

(** The flip touches one edge of the fan. If it ends at x_i, that leaf misses the edge's new
    color. *)
Lemma flipped_shiftable j :
  j <= i \/ last vs 0 = leaf F i -> j < length (leaves F) -> shiftable G c1 F j.
Proof.
  intros short_or_ends ?. pose proof fan as (star & _ & _ & no_α & blank & next).
  split; [easy..|now apply flip_uncolored|]. intros k earlier.
  destruct (next k) as (γ & given & misses); [lia|].
  assert (at_center : incident G (spoke F (S k)) (center F)) by (apply spoke_at_center; [easy|lia]).
  unfold c1. rewrite (flip_at_vertex path _ _ at_center), given.
  rewrite (proj2 (member_true _ _) (kempe_has_start path)).
  eexists. split; [reflexivity|]. destruct (Nat.eq_dec γ β) as [->|not_β].
  - assert (k = i) as ->.
    { apply eq_add_S, (spoke_injective G F star), (no_clash (center F) _ _ β);
        auto using spoke_at_center.
      lia. }
    destruct short_or_ends as [|ends_here]; [lia|]. rewrite <- ends_here in *.
    apply (flip_missing path).
    now rewrite (proj2 (member_true _ _) (kempe_has_end path)), swap_twice.
  - assert (γ <> fan_alpha F) by (intros ->; now apply (no_α _ at_center)).
    rewrite swap_other by easy. now apply (flip_missing_other path).
Qed.

(** Case I: the path does not end at x_i, which therefore still misses β. *)
Lemma ready_at_previous_leaf :
  last vs 0 <> leaf F i -> shiftable G c1 F i /\ missing G c1 (leaf F i) β.
Proof.
  intros elsewhere. split; [apply flipped_shiftable; lia|].
  apply leaf_keeps_beta; [lia|easy|apply previous_leaf_misses_beta].
Qed.

(** Case II: it ends at x_i, and so not at the last leaf, which still misses β. *)
Lemma ready_at_last_leaf : last vs 0 = leaf F i -> missing G c (leaf F (last_index F)) β ->
  shiftable G c1 F (last_index F) /\ missing G c1 (leaf F (last_index F)) β.
Proof.
  intros ends_at_leaf misses. unfold last_index in *. split; [apply flipped_shiftable; lia|].
  apply leaf_keeps_beta; [lia| |easy]. rewrite ends_at_leaf.
  intros ?%(leaf_injective G F (proj1 fan)); lia.
Qed.

End Flipped.

(** If a fan is primed by a color that its center has, that color is on one of its later edges. *)
Lemma primed_edge F β e : primed_c_fan G c F -> fan_beta F = Some β ->
  incident G e (center F) -> c e = Some β -> exists i, S i < length (leaves F) /\ e = spoke F (S i).
Proof.
  intros ((star & _ & _ & _ & blank & _) & ? & -> & _ & _ & primed) [= ->] at_center colored.
  destruct primed as [absent|(f & is_spoke & same_color)]; [now destruct (absent e)|].
  assert (e = f) as -> by (apply (no_clash (center F) e f β); auto; now apply star).
  apply (In_nth _ _ 0) in is_spoke as ([|i] & within & <-); [unfold spoke in blank; congruence|].
  exists i. now rewrite <- (spokes_length G F star).
Qed.

End Activation.

Lemma activation_gains G c F β c' flips : multigraph G -> c_fan G c F ->
  activation G c F β c' flips -> gains (spoke F 0) c c'.
Proof.
  intros loopless fan [_|vs es i j c1 _ _ _ _ _ _ ready _ _].
  - apply (shift_and_color_gains G), c_fan_shiftable, last_leaf, fan; easy.
  - destruct (shift_and_color_gains G c1 F j loopless ready β) as [_ others]. split; [apply fan|].
    intros e. rewrite others. unfold c1. now rewrite flip_uncolored.
Qed.

(** The flipped path is simple, so it has fewer edges than the graph has vertices. *)
Lemma activation_short G c F β c' flips : c_fan G c F ->
  activation G c F β c' flips -> edges_flipped flips < length (vertices G).
Proof.
  intros (star & some_leaf%last_leaf & _) activated.
  assert (0 < length (vertices G)).
  { pose proof (incident_vertex G _ _ (spoke_at_center G F star _ (proj1 some_leaf))).
    destruct (vertices G); [easy|cbn; lia]. }
  destruct activated as [_|vs es i j c1 _ _ path]; [easy|]. cbn.
  pose proof (kempe_length path). pose proof (kempe_short path) as short.
  destruct es; [cbn in *; lia|]. lapply short; [lia|easy].
Qed.
