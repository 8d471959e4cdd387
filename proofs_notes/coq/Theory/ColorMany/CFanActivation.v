(** * The αβ-edges after Activate-c-Fan (Proposition 17, part 1, as corrected)

    The shift that follows the flip may move an αβ-edge. So the path through the center afterwards
    has all the vertices of the flipped path, but not always its edges. *)

From EdgeColor.Theory.ColorMany Require Export SettledPaths.

Implicit Types (c : coloring) (F : fan) (fans : list fan) (P Q done : list nat).

(** The path [Q] from the center is flipped, or has no edge. Then the fan is shifted from the leaf
    [j], whose edge gets β. Either the shift moves no αβ-edge, or it takes the first edge of [Q]
    to the leaf where [Q] ends. *)
Record shifted_after G (α β : nat) c F Q c1 (j : nat) : Prop := {
  shifted_flip : maybe_flipped G α β c Q c1;
  shifted_start : hd 0 Q = center F;
  shifted_ready : shiftable G c1 F j;
  shifted_leaf : missing G c1 (leaf F j) β;
  shifted_cases :
    (forall k, k <= j -> ~ two_colored c α β (spoke F k)) /\ leaf F j <> last Q 0 \/
    exists k, S k < j /\ two_colored c α β (spoke F (S k)) /\ last Q 0 = leaf F k }.

Arguments shifted_flip {_ _ _ _ _ _ _ _}.
Arguments shifted_start {_ _ _ _ _ _ _ _}.
Arguments shifted_ready {_ _ _ _ _ _ _ _}.

Lemma shift_and_color_cases G c F j γ e : shiftable G c F j -> let c' := shift_and_color c F j γ in
  e = spoke F j /\ c' e = Some γ \/
  (exists k, k < j /\ e = spoke F k /\ c' e = c (spoke F (S k))) \/
  (forall k, k <= j -> e <> spoke F k) /\ c' e = c e.
Proof.
  intros [star within _ _]. cbv zeta. unfold shift_and_color. rewrite set_color_at.
  destruct (Nat.eqb_spec e (spoke F j)); [auto|].
  now destruct (shift_cases G F star c j e within) as [|[[]|]]; auto.
Qed.

Lemma shift_and_color_elsewhere G c F j γ e : shiftable G c F j ->
  ~ In e (spokes F) -> shift_and_color c F j γ e = c e.
Proof.
  intros ready away. pose proof ready as [star within _ _].
  rewrite <- (spokes_length G F star) in within.
  destruct (shift_and_color_cases G c F j γ e ready) as [[-> _]|[(k & ? & -> & _)|[]]]; auto;
    destruct away; apply nth_In; lia.
Qed.

Section Activation.
Context {G : graph} {α β : nat} {c : coloring} {F : fan}.
Context (simple : simple_graph G) (no_clash : proper G c) (differ : α <> β).
Context (sound : primed_c_fan G c F) (its_alpha : fan_alpha F = α) (its_beta : fan_beta F = Some β).
Local Set Default Proof Using "All".
Notation two_colored c := (two_colored c α β).

Let star : star_shaped G F := proj1 (proj1 sound).

Lemma center_misses_alpha : missing G c (center F) α.
Proof. rewrite <- its_alpha. apply sound. Qed.

Lemma one_two_colored_spoke k l : k < length (leaves F) -> l < length (leaves F) ->
  two_colored c (spoke F k) -> two_colored c (spoke F l) -> k = l.
Proof.
  intros k_within l_within. pose proof (spoke_at_center G F star k k_within) as at_k.
  pose proof (spoke_at_center G F star l l_within) as at_l.
  intros [[]%(center_misses_alpha _ at_k)|] [[]%(center_misses_alpha _ at_l)|].
  apply (spoke_injective G F star); eauto.
Qed.

Lemma leaf_is_no_center k : k < length (leaves F) -> leaf F k <> center F.
Proof.
  intros within equal. apply (center_is_no_leaf G F star (proj1 simple)).
  rewrite <- equal. now apply nth_In.
Qed.

(** All three ways of activating have this one shape. *)
Lemma activation_shape c' flips : activation G c F β c' flips -> exists Q c1 j,
  shifted_after G α β c F Q c1 j /\ c' = shift_and_color c1 F j β /\
  (flips = [] \/ flips = [Flipped Q]).
Proof.
  pose proof sound as [grown (γ & primed & _ & last_misses & _)].
  replace γ with β in * by congruence.
  destruct (last_leaf F) as [last_within is_last]; [apply grown|]. rewrite is_last in last_misses.
  intros [no_beta|Q es k j c1 _ walk path within colored which ready _ absent].
  - assert (none : forall e, incident G e (center F) -> ~ two_colored c e)
      by now intros e at_center [[]%center_misses_alpha|[]%no_beta].
    exists [center F], c, (last_index F). split; [|auto]. split; auto using c_fan_shiftable.
    + apply left_alone. split; [easy|]. split; [now repeat constructor|].
      intros ? w [<-|[]]. split; [now intros (e & ? & _ & []%none)|now intros []].
    + left. split; [|now apply leaf_is_no_center]. intros k ?.
      apply none, spoke_at_center; [easy|lia].
  - subst c1. rewrite its_alpha in *. exists Q, (flip c es α β), j. split; [|auto].
    destruct (flipped_from c _ Q es simple no_clash walk path). split; auto.
    destruct which as [[? ->]|[? ->]]; [left|right].
    + split; [|auto]. intros l ? two.
      apply (one_two_colored_spoke (S k)) in two; try lia. now right.
    + exists k. split; [|split; [now right|easy]].
      enough (S k <> last_index F) by (unfold last_index in *; lia). intros equal.
      rewrite equal in colored. now apply last_misses in colored; [|apply spoke_at_leaf].
Qed.

Section Shifted.
Context {Q c1 j} (shape : shifted_after G α β c F Q c1 j).
Notation c' := (shift_and_color c1 F j β).

Let flipping := shifted_flip shape.
Let ready := shifted_ready shape.
Let within : j < length (leaves F) := shiftable_index _ _ _ _ ready.

Lemma two_colored_after e :
  e = spoke F j /\ two_colored c' e \/
  (exists k, k < j /\ e = spoke F k /\ (two_colored c' e <-> two_colored c (spoke F (S k)))) \/
  (forall k, k <= j -> e <> spoke F k) /\ (two_colored c' e <-> two_colored c e).
Proof.
  setoid_rewrite <- (maybe_flipped_two_colored flipping). unfold Paths.two_colored.
  destruct (shift_and_color_cases G c1 F j β e ready) as [[? ->]|[(k & ? & ? & ->)|[? ->]]]; auto.
  - right. left. now exists k.
  - now do 2 right.
Qed.

Lemma shifted_leaf_terminal : terminal G c α β (leaf F j).
Proof. apply (maybe_flipped_terminal flipping). right. apply shape. Qed.

(** No finished path changes. An αβ-spoke of before lies on the center's path, and a new one goes
    to a leaf that missed α or β. *)
Theorem settled_activated fans done : settled G α β c fans done -> In F fans ->
  settled G α β c' fans done.
Proof.
  intros paths there. apply (settled_undisturbed c); [easy|]. intros v finished e at_v.
  assert (fresh : forall u, In u (fan_vertices F) -> terminal G c α β u -> ~ In u done).
  { intros u on_fan. apply (terminal_unsettled c fans); auto. apply in_flat_map. eauto. }
  assert (center_fresh : ~ In (center F) done)
    by (apply fresh; [now left|left; apply center_misses_alpha]).
  assert (at_leaf : forall k, k <= j -> e = spoke F k -> v = leaf F k /\ ~ terminal G c α β v).
  { intros k ? ->. destruct (spoke_ends G F star k v) as [->| ->]; [lia|easy..|]. split; [easy|].
    intros ends. apply fresh in ends; [easy|right; apply nth_In; lia]. }
  destruct (two_colored_after e) as [[is_spoke _]|[(k & ? & is_spoke & ->)|[]]]; [| |easy].
  - destruct (at_leaf j) as [-> []]; auto using shifted_leaf_terminal.
  - destruct (at_leaf k) as [-> inner]; [lia|easy|]. split; intros two.
    + destruct inner. pose proof sound as [(_ & _ & _ & _ & _ & next) _].
      destruct (next k) as (γ & ? & ?); [lia|].
      destruct two; [left; replace α with γ by congruence|right; replace β with γ by congruence];
        easy.
    + destruct center_fresh. apply (settled_closed paths (leaf F k)); [easy|]. apply joined_sym.
      exists e. subst e. split; [apply spoke_at_center|split; [apply leaf_of_spoke|]]; easy || lia.
Qed.

(** Case II. The leaf that the path first went to is left as an end, and the path goes on from the
    leaf where it ended. *)
Section Rotated.
Context k (early : S k < j) (first_edge : two_colored c (spoke F (S k))).
Context (far_end : last Q 0 = leaf F k).

Lemma rotated_end : proper G c1 -> terminal G c' α β (leaf F (S k)).
Proof.
  intros no_clash_1. pose proof (proj2 (maybe_flipped_two_colored flipping _) first_edge) as two.
  enough (lost : forall γ, c1 (spoke F (S k)) = Some γ -> missing G c' (leaf F (S k)) γ)
    by (destruct two; [left|right]; auto).
  intros γ had e at_leaf has.
  assert (only : forall l, l <= j -> e = spoke F l -> l = S k).
  { intros l ? ->.
    destruct (spoke_ends G F star l _ ltac:(lia) at_leaf) as [[]%leaf_is_no_center|equal]; [lia|].
    apply (leaf_injective G F star) in equal; lia. }
  destruct (shift_and_color_cases G c1 F j β e ready)
    as [[?%only _]|[(l & ? & ->%only & moved)|[other same]]]; try lia.
  - enough (S (S k) = S k) by lia. apply one_two_colored_spoke; try (easy || lia).
    apply (maybe_flipped_two_colored flipping). destruct two; [left|right]; congruence.
  - apply (other (S k)); [lia|]. apply (no_clash_1 (leaf F (S k)) _ _ γ); try congruence.
    apply spoke_at_leaf; [easy|lia].
Qed.

Lemma rotated_path P : closed G c' α β P -> In (leaf F (S k)) P -> incl Q P.
Proof.
  intros sealed has_leaf. pose proof (maybe_flipped_before flipping) as path.
  assert (on_Q : In (leaf F (S k)) Q).
  { apply (maximal_closed c Q path (hd 0 Q)); [apply hd_in, path|].
    rewrite (shifted_start shape). exists (spoke F (S k)).
    split; [apply spoke_at_center|split; [apply leaf_of_spoke|]]; easy || lia. }
  pose proof (last_in Q (proj1 path)) as end_on_Q. rewrite far_end in end_on_Q.
  assert (exists rest, Q = center F :: rest) as [rest starts]
    by (rewrite <- (shifted_start shape); destruct Q; [easy|cbn; eauto]).
  rewrite starts in path, on_Q, end_on_Q |- *.
  destruct on_Q as [[]%eq_sym%leaf_is_no_center|], end_on_Q as [[]%eq_sym%leaf_is_no_center|];
    try lia.
  assert (has_rest : incl rest P).
  { apply (closed_absorbs c' P rest (leaf F (S k)) sealed); [|easy..]. intros a b pair.
    destruct (maximal_joined c _ a b path) as (e & at_a & to_b & two);
      [apply consecutive_cons; auto|].
    exists e. do 2 (split; [easy|]). apply (maybe_flipped_two_colored flipping) in two.
    unfold Paths.two_colored. rewrite (shift_and_color_elsewhere G); [easy..|].
    intros [at_center _]%(spoke_has_leaf star). apply consecutive_members in pair.
    destruct path as (_ & [once _]%NoDup_cons_iff & _). apply once.
    now destruct (incident_cases G e a _ at_a at_center) as [->| ->]; rewrite ?to_b. }
  apply incl_cons; [|easy]. apply (sealed (leaf F k)); [auto|].
  apply joined_sym. exists (spoke F k).
  split; [apply spoke_at_center|split; [apply leaf_of_spoke|]]; try (easy || lia).
  destruct (two_colored_after (spoke F k)) as [[]|[(l & ? & equal & moved)|[other _]]]; [easy| |].
  - apply moved. apply (spoke_injective G F star) in equal as <-; easy || lia.
  - destruct (other k); [lia|easy].
Qed.

End Rotated.

(** The path afterwards has the vertices of [Q]. The far end of [Q] is still an end, or else is a
    leaf of this fan. *)
Theorem path_after_c_fan : proper G c1 -> proper G c' ->
  exists P, maximal_path G c' α β P /\ incl Q P /\
  (In (last Q 0) (path_ends P) \/ In (last Q 0) (leaves F)).
Proof.
  intros no_clash_1 no_clash'.
  pose proof shape as [_ start _ _ [[plain not_end]|(k & ? & ? & far_end)]].
  - destruct (path_grows simple no_clash α β c' Q (spoke F j)) as (P & ? & ? & ?); [..|eauto];
      rewrite ?start, ?leaf_of_spoke by easy; auto using spoke_at_center, shifted_leaf_terminal.
    { apply (maybe_flipped_before flipping). }
    intros e. destruct (two_colored_after e) as [|[(k & ? & -> & ->)|[other ->]]]; [tauto| |].
    + split; [now intros []%plain|]. intros [[]%plain|?%(spoke_injective G F star)]; lia.
    + specialize (other j (le_n j)). tauto.
  - destruct (path_from_terminal simple no_clash' α β (leaf F (S k))) as (P & path & first);
      auto using rotated_end.
    exists P. split; [easy|]. split; [|right; rewrite far_end; apply nth_In; lia].
    apply (rotated_path k); auto using maximal_closed. rewrite <- first. apply hd_in, path.
Qed.

End Shifted.
End Activation.
