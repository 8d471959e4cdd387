(** * Why Build-Collection works (§9, Lemmas 15 and 16)

    Each vertex of S has a turn, in which it grows a fan. The turn ends with a new fan, a merge, or
    an edge of color α. The leaves that a shift can harm have α and are in no other fan, so neither
    the collection nor S is disturbed. *)

From EdgeColor.Theory.ColorMany Require Export Collections ChoiceOfAlpha.

(** The steps that are put aside for each c-fan: Merge-Fans may yet shift it and discard it. *)
Definition set_aside (fans : list fan) : nat :=
  sum (fun F => if is_u_fan F then 0 else 5 * length (leaves F) + 1) fans.

Lemma set_aside_cons F fans :
  set_aside (F :: fans) = (if is_u_fan F then 0 else 5 * length (leaves F) + 1) + set_aside fans.
Proof. reflexivity. Qed.

Lemma set_aside_permuted fans fans' : Permutation fans fans' -> set_aside fans = set_aside fans'.
Proof. intros reordered. now apply Permutation_list_sum, Permutation_map. Qed.

Implicit Types (c : coloring) (F : fan) (fans others : list fan) (waiting : list nat).

(** ** The invariant *)

Section Definitions.
Context (G : graph) (α : nat).

(** A fan as Build-Collection leaves it. Every leaf of a c-fan has α. *)
Record built_fan c F : Prop := {
  built_alpha : fan_alpha F = α;
  built_formed : well_formed G c F;
  built_leaves x : is_u_fan F = false -> In x (leaves F) -> ~ missing G c x α }.

(** The invariant of Build-Collection. [waiting] is the paper's S: its vertices miss α, have an
    uncolored edge, and are in no fan. *)
Record building c fans waiting : Prop := {
  building_disjoint : NoDup (covered fans);
  building_fans F : In F fans -> built_fan c F;
  building_waiting v : In v waiting ->
    missing G c v α /\ incomplete G c v /\ ~ In v (covered fans) }.

Definition outside fans waiting (v : nat) : Prop := ~ In v (covered fans) /\ ~ In v waiting.

(** The vertex [v] has been taken from S, and [e] is the edge that it tries to color. *)
Record turn c fans waiting (v e : nat) : Prop := {
  turn_building : building c fans waiting;
  turn_outside : outside fans waiting v;
  turn_misses : missing G c v α;
  turn_incident : incident G e v;
  turn_blank : c e = None }.

(** The first [j] leaves have passed steps 1 and 2 of Make-Collection-Fan. *)
Definition passed c fans F (j : nat) : Prop :=
  forall i, i < j -> ~ In (leaf F i) (covered fans) /\ ~ missing G c (leaf F i) α.

(** The u-fan of Case II, with center [x]. *)
Definition two_leaves (x v e v' e' : nat) : fan :=
  {| is_u_fan := true; fan_alpha := α; fan_beta := None;
     center := x; leaves := [v'; v]; spokes := [e'; e] |}.

End Definitions.

Arguments building_fans {_ _ _ _ _}.
Arguments building_waiting {_ _ _ _ _}.

Section Building.
Context {G : graph} (loopless : multigraph G) {α : nat}.
Local Set Default Proof Using "loopless".
Notation built_fan := (built_fan G α).
Notation building := (building G α).
Notation turn := (turn G α).
Notation passed := (passed G α).
Notation two_leaves := (two_leaves α).

Lemma built_star {c F} : built_fan c F -> star_shaped G F.
Proof. intros [_ formed _]. unfold well_formed in formed. destruct (is_u_fan F); apply formed. Qed.

Lemma building_collection {c fans waiting listed} :
  building c fans waiting -> Permutation listed fans -> alpha_collection G c α listed.
Proof using Type.
  intros [disjoint all_built _] reordered. split; [unfold covered; now rewrite reordered|].
  intros F. rewrite reordered. intros [? ? _]%all_built. auto.
Qed.

(** The last leaf of a c-fan misses β but not α. *)
Lemma building_beta {c fans waiting} F :
  building c fans waiting -> In F fans -> is_u_fan F = false -> fan_beta F <> Some α.
Proof.
  intros built [_ formed has_α]%(building_fans built) kind by_α.
  unfold well_formed in formed. rewrite kind in formed.
  destruct formed as ((_ & some_leaf & _) & β & is_β & _ & misses & _).
  destruct (last_leaf F some_leaf) as [within is_last].
  apply (has_α (leaf F (last_index F))); [easy|now apply nth_In|]. rewrite <- is_last.
  now replace α with β by congruence.
Qed.

(** ** Changing the fans, or S *)

Lemma building_fewer {c fans waiting} fewer :
  building c fans waiting -> incl fewer waiting -> building c fans fewer.
Proof. intros [] among. split; auto. Qed.

Lemma building_add c fans waiting F : building c fans waiting -> built_fan c F ->
  (forall v, In v (fan_vertices F) -> outside fans waiting v) -> building c (F :: fans) waiting.
Proof.
  intros [disjoint all_built all_waiting] new free. pose proof (built_star new) as star.
  split.
  - apply (NoDup_app (fan_vertices F)). split; [|split; [easy|apply free]].
    constructor; [now apply (center_is_no_leaf G)|apply star].
  - intros F' [<-|old]; auto.
  - intros v there. destruct (all_waiting v there) as (misses & open & uncovered).
    do 2 (split; [easy|]). now intros [[]%free|]%(in_app_or (fan_vertices F)).
Qed.

(** Taking a fan out of the collection frees its vertices. *)
Lemma turn_drop {c fans waiting v e F others} : turn c fans waiting v e ->
  Permutation fans (F :: others) ->
  turn c others waiting v e /\ built_fan c F /\ ~ In v (fan_vertices F) /\
  forall u, In u (fan_vertices F) -> outside others waiting u.
Proof.
  intros [[disjoint all_built all_waiting] [uncovered taken] misses at_v blank] split.
  assert (parts : Permutation (covered fans) (fan_vertices F ++ covered others))
    by exact (covered_permuted split).
  rewrite parts in disjoint, uncovered. rewrite in_app_iff in uncovered.
  setoid_rewrite parts in all_waiting. setoid_rewrite in_app_iff in all_waiting.
  setoid_rewrite split in all_built. apply NoDup_app in disjoint as (_ & disjoint & apart).
  split; [|split; [|split]]; auto with datatypes.
  - split; try easy; split; auto with datatypes. intros u there%all_waiting. tauto.
  - intros u in_F. split; [auto|]. intros there%all_waiting. tauto.
Qed.

(** ** Changing the coloring *)

(** A fan stays as it is if its edges keep their colors, its vertices go on missing what they
    missed, and none of them comes to miss α. *)
Lemma built_undisturbed c c' F : built_fan c F -> (forall e, In e (spokes F) -> c' e = c e) ->
  (forall u γ, In u (fan_vertices F) -> missing G c u γ -> missing G c' u γ) ->
  (forall u, In u (fan_vertices F) -> missing G c' u α -> missing G c u α) -> built_fan c' F.
Proof.
  intros old same_spokes still_missing still_present. pose proof (built_star old) as star.
  destruct old as [is_α formed has_α]. unfold fan_vertices in *.
  split; [easy| |intros x kind there ?%still_present; [now apply (has_α x)|now right]].
  assert (same_spoke : forall i, i < length (leaves F) -> c' (spoke F i) = c (spoke F i)).
  { intros i within. apply same_spokes, nth_In. now rewrite (spokes_length G F star). }
  unfold well_formed in *. destruct (is_u_fan F).
  - destruct formed as (_ & two & center_has & blank & leaves_miss). do 2 (split; [easy|]).
    rewrite is_α in *. repeat split; auto 6 with datatypes.
    intros e there. rewrite same_spokes; auto.
  - destruct formed as ((_ & some_leaf & in_palette & no_α & blank & next) & primed_by).
    destruct (last_leaf F some_leaf) as [within is_last]. split.
    + do 3 (split; [easy|]). split; [auto with datatypes|].
      split; [rewrite same_spoke; [easy|lia]|].
      intros i bounded. destruct (next i bounded) as (γ & colored & misses). exists γ.
      rewrite same_spoke by easy. split; [easy|].
      apply still_missing; [right; apply nth_In; lia|easy].
    + destruct primed_by as (β & is_β & β_in_palette & misses & reason). exists β.
      do 2 (split; [easy|]). rewrite is_last in *.
      split; [apply still_missing; [right; now apply nth_In|easy]|].
      destruct reason as [|(e & there & colored)]; [auto with datatypes|].
      right. exists e. now rewrite same_spokes.
Qed.

Lemma shift_off_center c F j e :
  shiftable G c F j -> ~ incident G e (center F) -> shift c F j e = c e.
Proof.
  intros [star within _ _] elsewhere.
  destruct (shift_cases G F star c j e within) as [(i & ? & -> & _)|[[-> _]|[_ same]]]; [| |easy].
  all: destruct elsewhere; apply spoke_at_center; [easy|lia].
Qed.

(** A shift moves only colors that the center has. *)
Lemma shift_alpha c F j u : shiftable G c F j -> missing G c (center F) α ->
  missing G (shift c F j) u α <-> missing G c u α.
Proof.
  intros ready no_α. pose proof ready as [star within _ _]. split.
  - intros absent e at_u colored. apply (absent e at_u). rewrite shift_off_center; [easy..|].
    intros at_center. now apply (no_α e).
  - apply shift_missing; [easy..|]. intros i ? _. apply no_α, spoke_at_center; [easy|lia].
Qed.

(** A shift harms only the leaves before [j], and those are neither in a fan nor in S. *)
Lemma turn_shift {c fans waiting F j} :
  building c fans waiting -> outside fans waiting (center F) -> missing G c (center F) α ->
  shiftable G c F j -> passed c fans F j -> turn (shift c F j) fans waiting (center F) (spoke F j).
Proof.
  intros [disjoint all_built all_waiting] [uncovered taken] no_α ready earlier.
  pose proof ready as [star within _ _].
  pose proof (fun u => shift_alpha c F j u ready no_α) as same_α.
  split; [split; [easy| |]|easy|now apply same_α|now apply spoke_at_center|apply shift_hole].
  - intros F' there. pose proof (fun u => covered_by fans F' u there) as inside.
    apply (built_undisturbed c); [auto| | |intros u _; apply same_α].
    + intros e is_spoke. apply shift_off_center; [easy|]. intros at_center.
      apply uncovered, inside, (spoke_within_fan (built_star (all_built F' there)) e); easy.
    + intros u γ in_fan%inside. apply shift_missing; [easy..|]. now intros i []%earlier ->.
  - intros v there. destruct (all_waiting v there) as (misses & (e & at_v & blank) & free).
    split; [now apply same_α|]. split; [|easy]. exists e. split; [easy|].
    apply (shift_uncolored G); [easy..|]. destruct (Nat.eq_dec e (spoke F 0)) as [->|]; [|auto].
    destruct j; [now left|]. apply spoke_ends in at_v as [->| ->]; [easy| |easy|lia].
    destruct (earlier 0) as [_ has_α]; [lia|easy].
Qed.

(** Coloring the edge of a turn harms nothing if its other end is outside too. *)
Lemma turn_color c fans waiting v e : turn c fans waiting v e ->
  outside fans waiting (other_end G e v) -> building (set_color c e (Some α)) fans waiting.
Proof.
  intros [[disjoint all_built all_waiting] v_outside _ at_v _] x_outside.
  assert (untouched : forall u, In u (covered fans) \/ In u waiting ->
    forall f, incident G f u -> set_color c e (Some α) f = c f).
  { intros u inside f at_u. apply set_color_other. intros ->. unfold outside in *.
    destruct (incident_cases G e v u at_v at_u) as [->| ->]; tauto. }
  split; [easy| |].
  - intros F there. pose proof (fun u => covered_by fans F u there) as inside.
    apply (built_undisturbed c); [auto|..].
    + intros f is_spoke. apply (untouched (center F)); [left; apply inside; now left|].
      now apply (built_star (all_built F there)).
    + intros u γ ?%inside. apply (missing_unchanged G c), untouched. now left.
    + intros u ?%inside. apply (missing_unchanged G c), untouched. now left.
  - intros u there. destruct (all_waiting u there) as (misses & (f & at_u & blank) & free).
    specialize (untouched u (or_intror there)). split; [now apply (missing_unchanged G c)|].
    split; [|easy]. exists f. now rewrite untouched.
Qed.

(** Step 2 of Make-Collection-Fan, where the other end may have to leave S. *)
Lemma turn_color_leaving {c fans waiting v e} : turn c fans waiting v e ->
  forall fewer, incl fewer waiting -> outside fans fewer (other_end G e v) ->
  building (set_color c e (Some α)) fans fewer.
Proof.
  intros [built [uncovered taken] misses at_v blank] fewer among. apply turn_color.
  split; try easy; [now apply (building_fewer fewer built)|split; auto].
Qed.

Lemma turn_ell {c fans waiting v e} : turn c fans waiting v e ->
  ell G c = S (ell G (set_color c e (Some α))).
Proof.
  intros [_ _ _ at_v blank].
  apply (ell_gains G _ _ e); eauto using incident_edge, gains_by_coloring.
Qed.

(** ** The ways in which a turn ends *)

(** The fan is primed, and all its leaves have passed: it joins the collection. *)
Lemma turn_primed {c fans waiting F} : building c fans waiting -> outside fans waiting (center F) ->
  is_u_fan F = false -> fan_alpha F = α -> primed_c_fan G c F ->
  passed c fans F (length (leaves F)) -> building c (F :: fans) waiting.
Proof.
  intros built center_outside kind is_α formed all_passed.
  assert (free : forall x, In x (leaves F) -> ~ In x (covered fans) /\ ~ missing G c x α).
  { intros x (i & within & <-)%(In_nth _ _ 0). now apply all_passed. }
  apply building_add; [easy| |].
  - split; [easy|unfold well_formed; now rewrite kind|]. intros x _. apply free.
  - intros v [<-|[uncovered has_α]%free]; [easy|]. split; [easy|].
    now intros [misses _]%(building_waiting built).
Qed.

Lemma built_c_fan {c F} :
  built_fan c F -> is_u_fan F = false -> c_fan G c F /\ missing G c (center F) α.
Proof.
  intros [<- formed _] kind. unfold well_formed in formed.
  rewrite kind in formed. split; apply formed.
Qed.

Lemma built_u_fan {c F} : built_fan c F -> is_u_fan F = true -> u_fan G c F /\ fan_alpha F = α.
Proof. intros [is_α formed _] kind. unfold well_formed in formed. now rewrite kind in formed. Qed.

Section Merge.
Context {c fans waiting} {v e : nat} {F others}.
Context (mine : turn c fans waiting v e) (split : Permutation fans (F :: others)).
Local Set Default Proof Using "loopless mine split".
Let x := other_end G e v.

(** Cases I and IV: [F] is discarded, and the edge gets α. *)
Lemma merge_by_discarding :
  In x (fan_vertices F) -> building (set_color c e (Some α)) others waiting.
Proof.
  destruct (turn_drop mine split) as (rest & _ & _ & freed).
  intros shared. apply (turn_color _ _ _ v); auto.
Qed.

(** Case II: the c-fan [F] is shifted from [x], which leaves two uncolored edges there. *)
Lemma merge_into_u_fan j : is_u_fan F = false -> j < length (leaves F) -> leaf F j = x ->
  building (shift c F j) (two_leaves x v e (center F) (spoke F j) :: others) waiting.
Proof.
  destruct (turn_drop mine split) as ([built ? misses at_v blank] & old & apart & freed).
  intros kind within shared. destruct (built_c_fan old kind) as [fan no_α].
  pose proof (c_fan_shiftable G c F j fan within) as ready. pose proof (proj1 fan) as star.
  assert (are_leaves : forall i, i <= j -> In (leaf F i) (leaves F)) by (intros; apply nth_In; lia).
  destruct (turn_shift (F := F) (j := j) built) as [shifted ? still_misses at_center hole];
    try easy.
  { apply freed. now left. }
  { intros i ?%Nat.lt_le_incl%are_leaves. split; [apply freed; now right|now apply old]. }
  apply building_add; [easy| |].
  - split; [easy| |easy]. repeat split; cbn [two_leaves leaves spokes center fan_alpha map].
    + repeat constructor; [|easy]. intros [same|[]]. apply apart. now left.
    + intros f [<-|[<-|[]]];
        [rewrite <- shared; now apply spoke_at_leaf|now apply incident_other_end].
    + unfold x at 2. rewrite <- shared, <- (leaf_of_spoke G F star j), !other_end_twice; easy.
    + easy.
    + rewrite shift_alpha, <- shared by easy. apply old; auto.
    + intros f [<-|[<-|[]]]; [easy|]. apply (shift_uncolored G); [easy..|]. right. split; [easy|].
      intros ->. apply apart, (spoke_within_fan star (spoke F 0)); [|easy].
      apply nth_In. rewrite (spokes_length G F star). lia.
    + intros u [<-|[<-|[]]]; [easy|now apply shift_alpha].
  - intros u [<-|[<-|[<-|[]]]]; [|easy..]. apply freed. right. cbn. rewrite <- shared. auto.
Qed.

(** Case III: [x] is the center of the u-fan [F], which gains [v] as a leaf. *)
Lemma merge_as_leaf : is_u_fan F = true -> x = center F ->
  building c (appended F v e :: others) waiting.
Proof.
  destruct (turn_drop mine split) as ([built ? misses at_v blank] & old & apart & freed).
  intros kind shared. destruct (built_u_fan old kind) as [fan is_α].
  destruct fan as ((distinct & at_center & are_leaves) & two & has_α & all_blank & leaves_miss).
  apply building_add; [easy| |].
  - split; [easy| |cbn; congruence]. unfold well_formed. cbn [appended is_u_fan]. rewrite kind.
    repeat split; cbn [appended leaves spokes center fan_alpha].
    + apply NoDup_snoc; [easy|]. intros there. apply apart. now right.
    + apply incl_app; [easy|]. intros f [<-|[]]. rewrite <- shared. now apply incident_other_end.
    + rewrite map_app, <- are_leaves, <- shared. cbn [map]. unfold x. now rewrite other_end_twice.
    + rewrite app_length. lia.
    + easy.
    + intros f [|[<-|[]]]%in_app_or; auto.
    + intros u [|[<-|[]]]%in_app_or; [auto|now rewrite is_α].
  - intros u [|[<-|[]]]%(in_app_or (fan_vertices F)); auto.
Qed.

(** Case IV: the u-fan [F] can spare its leaf [x], and the edge gets α. *)
Lemma merge_by_pruning f F' : is_u_fan F = true -> length (leaves F) <> 2 -> pruned G F x f F' ->
  building (set_color c e (Some α)) (F' :: others) waiting.
Proof.
  destruct (turn_drop mine split) as ([built [] misses at_v blank] & old & apart & freed).
  intros kind spare [kind' same_α same_center star' _ less_leaves less_spokes].
  destruct (built_u_fan old kind) as [(star & two & has_α & all_blank & leaves_miss) is_α].
  assert (less : Permutation (fan_vertices F) (x :: fan_vertices F')).
  { unfold fan_vertices. rewrite same_center, less_leaves. apply perm_swap. }
  assert (gone : ~ In x (fan_vertices F')).
  { apply NoDup_cons_iff. rewrite <- less.
    constructor; [now apply (center_is_no_leaf G)|apply star]. }
  rewrite less in apart. setoid_rewrite less in freed.
  apply (turn_color _ _ _ v); [split; try easy|].
  - apply building_add; [easy| |auto with datatypes]. split; [congruence| |congruence].
    unfold well_formed. rewrite kind'. split; [easy|]. rewrite same_center, same_α.
    rewrite less_leaves in two, spare. setoid_rewrite less_spokes in all_blank.
    setoid_rewrite less_leaves in leaves_miss. cbn [length] in two, spare.
    repeat split; auto with datatypes. lia.
  - split; [|easy]. intros [|]%(in_app_or (fan_vertices F')); auto with datatypes.
  - destruct (freed x (or_introl eq_refl)). split; [|easy].
    now intros [|]%(in_app_or (fan_vertices F')).
Qed.

End Merge.
End Building.
