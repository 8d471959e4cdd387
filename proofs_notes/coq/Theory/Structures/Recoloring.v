(** * Changing several colors at once

    The edges are first withdrawn from the data structures, one by one, and then entered again with
    their new colors. Meanwhile the structures describe a coloring without the edges that are
    [out]. *)

From EdgeColor.Theory Require Export ColorOne.Fans Structures.Slots.

(** [c'] is a proper coloring that differs from [c] on the edges [es] at most. *)
Record recoloring (G : graph) (es : list nat) (c c' : coloring) : Prop := {
  recolored_distinct : NoDup es;
  recolored_edges : incl es (edges G);
  recolored_length : length c' = length c;
  recolored_only e : ~ In e es -> c' e = c e;
  recolored_proper : proper_within G c' (palette G) }.

Lemma one_edge_recolored G (c : coloring) e γ : In e (edges G) -> e < length c ->
  proper_within G (set_color c e γ) (palette G) -> recoloring G [e] c (set_color c e γ).
Proof.
  intros edge in_range still_proper. split; [now repeat constructor|now intros f [<-|[]]| | |easy].
  - now apply set_color_length.
  - intros f other. apply set_color_other. cbn in other. lia.
Qed.

(** ** A shift *)

Section Shift.
Context G (c : coloring) F j (ready : shiftable G c F j).
Local Set Default Proof Using "ready".

Lemma first_spokes : firstn (j + 1) (spokes F) = map (spoke F) (seq 0 (j + 1)).
Proof.
  destruct ready as [star ? _ _]. apply firstn_tabulated. rewrite (spokes_length G F star). lia.
Qed.

Lemma shift_recolors : multigraph G -> length c = length (ends G) ->
  proper_within G c (palette G) -> recoloring G (firstn (j + 1) (spokes F)) c (shift c F j).
Proof.
  intros loopless sized within. pose proof ready as [star in_fan _ _]. split.
  - pose proof (spokes_distinct G F star) as distinct.
    rewrite <- (firstn_skipn (j + 1)) in distinct. now apply NoDup_app in distinct.
  - rewrite first_spokes. intros e (i & <- & ?%in_seq)%in_map_iff.
    eapply incident_edge, spoke_at_center; [easy|lia].
  - now apply (shift_length G).
  - rewrite first_spokes. intros e other.
    destruct (shift_cases G F star c j e in_fan) as [(i & ? & -> & _)|[[-> _]|[_ ?]]]; [..|easy];
      destruct other; apply in_map, in_seq; lia.
  - now apply shift_proper.
Qed.

Lemma shifted_colors :
  map (shift c F j) (firstn (j + 1) (spokes F))
    = map c (skipn 1 (firstn (j + 1) (spokes F))) ++ [None].
Proof.
  pose proof ready as [star in_fan _ _]. rewrite first_spokes, Nat.add_1_r. rewrite seq_S at 1.
  rewrite !map_last, shift_hole. f_equal. cbn [seq map skipn]. rewrite <- seq_shift, !map_map.
  apply map_ext_in. intros i ?%in_seq.
  destruct (shift_cases G F star c j (spoke F i) in_fan)
    as [(k & ? & same_spoke & ->)|[[same_spoke _]|[other _]]].
  - apply (spoke_injective G F star) in same_spoke as ->; [easy|lia..].
  - apply (spoke_injective G F star) in same_spoke; lia.
  - destruct (other i); [lia|easy].
Qed.

End Shift.

(** ** A flip *)

Definition misses_just_one G (c : coloring) (v α β : nat) : Prop :=
  missing G c v α /\ ~ missing G c v β \/ missing G c v β /\ ~ missing G c v α.

Section Flip.
Context {G} {c : coloring} {α β v vs es} (path : kempe_path G c α β v vs es).
Local Set Default Proof Using "path".

Lemma flip_recolors : multigraph G -> length c = length (ends G) -> proper_within G c (palette G) ->
  1 <= α <= palette G -> 1 <= β <= palette G -> recoloring G es c (flip c es α β).
Proof.
  intros loopless sized within ? ?.
  assert (part : incl es (edges G)) by now intros e []%(kempe_edge path).
  split; [apply path|easy| | |now apply (flip_proper path)].
  - apply flip_length. rewrite sized. auto using edge_in_range.
  - intros e other%member_false. now rewrite flip_at, other.
Qed.

Lemma flipped_color e : In e es ->
  exists γ, c e = Some γ /\ flip c es α β e = Some (if γ =? α then β else α).
Proof.
  intros on_path. rewrite flip_at, (proj2 (member_true e es) on_path).
  destruct (kempe_edge path e on_path) as [_ [-> | ->]]; eexists; (split; [reflexivity|]); cbn;
    unfold swap; now rewrite Nat.eqb_refl.
Qed.

(** An end of the path misses one of the two colors before the flip, and the other after it. *)
Lemma flipped_end z : es <> [] -> z = v \/ z = last vs 0 ->
  In z (vertices G) /\ (forall γ, missing G (flip c es α β) z γ <-> missing G c z (swap α β γ)) /\
  misses_just_one G (flip c es α β) z α β.
Proof.
  intros some_edge an_end.
  assert (on_path : In z vs)
    by (destruct an_end as [-> | ->]; eauto using kempe_has_start, kempe_has_end).
  assert (one : missing G c z α \/ missing G c z β) by (destruct an_end as [-> | ->]; apply path).
  assert (swapped : forall γ, missing G (flip c es α β) z γ <-> missing G c z (swap α β γ)).
  { intros γ. now rewrite (flip_missing path), (proj2 (member_true z vs) on_path). }
  destruct (kempe_touched path z some_edge on_path) as (e & [_ colored]%path & at_z).
  split; [now apply (incident_vertex G e)|]. split; [easy|].
  unfold misses_just_one. rewrite !swapped, swap_first, swap_second.
  enough (~ missing G c z α \/ ~ missing G c z β) by tauto.
  destruct colored; [left|right]; intros absent; now apply (absent e).
Qed.

(** So μ is brought up to date by exchanging α and β at the two ends. *)
Lemma flipped_at_ends u γ : es <> [] -> let swapped_at z δ := if u =? z then swap α β δ else δ in
  missing G c u (swapped_at v (swapped_at (last vs 0) γ)) <-> missing G (flip c es α β) u γ.
Proof.
  intros some_edge. cbv beta zeta. symmetry.
  destruct (Nat.eqb_spec u v) as [start|], (Nat.eqb_spec u (last vs 0)) as [far_end|].
  - destruct some_edge. apply (kempe_trivial path). congruence.
  - apply flipped_end; auto.
  - apply flipped_end; auto.
  - now apply (flip_missing_elsewhere path).
Qed.

End Flip.

(** ** The color fields *)

(** The edges that are [done] have their new colors. *)
Definition partly_recolored (c c' : coloring) (done : list nat) (mixed : coloring) : Prop :=
  length mixed = length c /\ forall e, mixed e = if member e done then c' e else c e.

Lemma partly_recolored_on c c' done mixed e : partly_recolored c c' done mixed -> e < length c ->
  partly_recolored c c' (done ++ [e]) (replace mixed e (c' e)).
Proof.
  intros [same_length so_far] in_range. split; [now rewrite length_replace|]. intros f.
  rewrite <- set_color_replace, set_color_at, so_far by lia. unfold member. rewrite existsb_app.
  cbn. destruct (Nat.eqb_spec f e) as [->|]; now rewrite ?orb_true_r, ?orb_false_r.
Qed.

Lemma wholly_recolored G es c c' mixed :
  recoloring G es c c' -> partly_recolored c c' es mixed -> mixed = c'.
Proof.
  intros [_ _ same_length only _] [also_same_length all_done]. apply coloring_ext; [congruence|].
  intros e. rewrite all_done. destruct (member_spec e es); [easy|now rewrite only].
Qed.

(** ** What μ and D know *)

Section Entered.
Context (G : graph).
Implicit Types (c : coloring) (out : list nat).

(** The structures know that the edge [e] at [v] has the color γ. *)
Definition entered c out (v γ e : nat) : Prop := incident G e v /\ c e = Some γ /\ ~ In e out.
Definition vacant c out (v γ : nat) : Prop := forall e, ~ entered c out v γ e.

Definition same_entered c out c' out' : Prop :=
  forall v γ e, entered c out v γ e <-> entered c' out' v γ e.

Lemma vacant_missing c v γ : vacant c [] v γ <-> missing G c v γ.
Proof.
  unfold vacant, entered, missing. cbn. split; intros absent e; specialize (absent e); tauto.
Qed.

Lemma same_vacant c out c' out' v γ :
  same_entered c out c' out' -> vacant c out v γ <-> vacant c' out' v γ.
Proof. intros agree. unfold vacant. now setoid_rewrite (agree v γ). Qed.

Lemma same_entered_sym c out c' out' : same_entered c out c' out' -> same_entered c' out' c out.
Proof. intros agree v γ e. symmetry. apply agree. Qed.

Lemma uncolored_not_entered c out e : c e = None -> same_entered c out c (e :: out).
Proof. intros blank v γ f. unfold entered. cbn. intuition congruence. Qed.

Lemma recolored_not_entered es c c' : recoloring G es c c' -> same_entered c (rev es) c' es.
Proof.
  intros [_ _ _ only _] v γ e. unfold entered. rewrite <- in_rev.
  specialize (only e). intuition congruence.
Qed.

(** One colored edge goes out, or comes back. *)
Section OneEdge.
Context c out (e γ : nat) (no_clash : proper G c).
Context (edge : In e (edges G)) (colored : c e = Some γ) (inside : ~ In e out).
Local Set Default Proof Using "All".

Lemma entered_at_ends v : In v (both_ends G e) -> entered c out v γ e.
Proof. intros at_v. split; [now apply incident_iff|easy]. Qed.

Lemma entered_with v δ f :
  entered c out v δ f <-> entered c (e :: out) v δ f \/ f = e /\ In v (both_ends G e) /\ δ = γ.
Proof.
  split.
  - intros (at_v & its_color & kept). destruct (Nat.eq_dec f e) as [->|].
    + right. apply incident_iff in at_v as [_ ?]. repeat split; [easy|congruence].
    + left. repeat split; [easy..|]. now intros [->|].
  - intros [(? & ? & kept)|(-> & ? & ->)]; [|now apply entered_at_ends].
    repeat split; auto with datatypes.
Qed.

Lemma vacant_at_ends v : In v (both_ends G e) -> vacant c (e :: out) v γ.
Proof.
  intros [at_v _]%entered_at_ends f (also_at_v & same_color & other). apply other. left. eauto.
Qed.

Lemma vacant_without v δ :
  vacant c (e :: out) v δ <-> vacant c out v δ \/ In v (both_ends G e) /\ δ = γ.
Proof.
  split.
  - intros free. destruct (member_spec v (both_ends G e)), (Nat.eq_dec δ γ); auto;
      left; intros f [?%free|]%entered_with; tauto.
  - intros [free|[? ->]]; [|now apply vacant_at_ends]. intros f ?.
    apply (free f), entered_with. now left.
Qed.

Lemma vacant_with v δ :
  vacant c out v δ <-> vacant c (e :: out) v δ /\ ~ (In v (both_ends G e) /\ δ = γ).
Proof.
  rewrite vacant_without. split; [|tauto]. intros free. split; [now left|].
  intros [at_v%entered_at_ends ->]. now apply (free e).
Qed.

End OneEdge.

(** The slots of a dictionary whose keys are numbered with the palette [p]. *)
Definition indexes (p : nat) c out (slots : nat -> option nat) : Prop :=
  forall i e, slots i = Some e <-> exists v γ, i = slot p v γ /\ entered c out v γ e.

Lemma indexes_same p c out c' out' slots :
  same_entered c out c' out' -> indexes p c out slots -> indexes p c' out' slots.
Proof.
  intros agree stored i e. rewrite (stored i e). now setoid_rewrite (fun v γ => agree v γ e).
Qed.

Lemma indexes_nothing p c out slots : incl (edges G) out ->
  indexes p c out slots <-> forall i, slots i = None.
Proof.
  intros all_out.
  assert (none : forall v γ e, ~ entered c out v γ e)
    by now intros v γ e (?%incident_edge%all_out & _ & ?).
  split.
  - intros stored i. destruct (slots i) as [e|] eqn:there; [|easy].
    now apply stored in there as (v & γ & _ & ?%none).
  - intros empty i e. rewrite empty. split; [easy|now intros (v & γ & _ & ?%none)].
Qed.

(** There is room for the two entries of an edge that is out. *)
Lemma indexes_few p c e out slots n : multigraph G -> In e (edges G) ->
  indexes p c (e :: out) slots -> occupied n slots + 2 <= 2 * edge_count G.
Proof.
  intros [distinct _] edge stored. unfold edge_count. rewrite (length_without e) by easy.
  pose (slots_of f :=
    map (fun v => slot p v (match c f with Some γ => γ | None => 0 end)) (both_ends G f)).
  enough (few : occupied n slots <= length (flat_map slots_of (without e (edges G)))).
  { rewrite length_flat_map, (sum_ext _ (fun _ => 2)), sum_const in few by easy. lia. }
  apply occupied_among. intros i _ full. destruct (slots i) as [f|] eqn:there; [|easy].
  apply stored in there as (v & γ & -> & [? at_v]%incident_iff & colored & other).
  apply in_flat_map. exists f. split; [apply in_without; cbn in other; auto|].
  unfold slots_of. rewrite colored. now apply (in_map (fun v => slot p v γ)).
Qed.

Section Slots.
Context (p : nat) c (within : proper_within G c (palette G)) (fits : palette G <= p).
Local Set Default Proof Using "All".

(** No two keys share a slot. *)
Lemma own_slot out v γ e : 1 <= γ <= palette G ->
  (exists u δ, slot p v γ = slot p u δ /\ entered c out u δ e) <-> entered c out v γ e.
Proof.
  intros color. split; [|eauto]. intros (u & δ & same_slot & there).
  pose proof there as (edge%incident_edge & colored & _).
  apply (proj2 within) in colored; [|easy].
  apply slot_injective in same_slot as [-> ->]; [easy|lia..].
Qed.

Lemma slot_content out slots v γ e : indexes p c out slots -> 1 <= γ <= palette G ->
  slots (slot p v γ) = Some e <-> entered c out v γ e.
Proof. intros stored color. rewrite (stored _ e). now apply own_slot. Qed.

Lemma slot_vacant out slots v γ : indexes p c out slots -> 1 <= γ <= palette G ->
  vacant c out v γ -> slots (slot p v γ) = None.
Proof.
  intros stored color free. destruct (slots _) as [e|] eqn:there; [|easy].
  now apply (slot_content out), free in there.
Qed.

Lemma slot_edge_colored slots v γ : indexes p c [] slots -> 1 <= γ <= palette G ->
  slots (slot p v γ) = edge_colored G c v γ.
Proof.
  intros stored color. destruct (edge_colored G c v γ) as [e|] eqn:there.
  - apply edge_colored_some in there as []. now apply (slot_content []).
  - now apply (slot_vacant []), vacant_missing, edge_colored_none.
Qed.

Section Ends.
Context out (e γ : nat) (edge : In e (edges G)) (colored : c e = Some γ) (inside : ~ In e out).
Notation first := (slot p (fst (ends_of G e)) γ).
Notation second := (slot p (snd (ends_of G e)) γ).

Lemma slots_of_ends_differ : multigraph G -> second <> first.
Proof.
  intros [_ loopless]. destruct (loopless e edge). pose proof (proj2 within e γ edge colored).
  intros [? _]%slot_injective; lia.
Qed.

(** The two states differ in the slots of the edge's ends alone. *)
Lemma other_slots i f : i <> first -> i <> second ->
  (exists v δ, i = slot p v δ /\ entered c out v δ f)
  <-> exists v δ, i = slot p v δ /\ entered c (e :: out) v δ f.
Proof.
  intros not_first not_second.
  setoid_rewrite (entered_with c out e γ (proj1 within) edge colored inside) at 1.
  split; intros (v & δ & -> & there); exists v, δ; [|auto].
  now destruct there as [|(_ & [<-|[<-|[]]] & ->)].
Qed.

Lemma indexes_with slots : indexes p c (e :: out) slots ->
  indexes p c out (update (update slots first (Some e)) second (Some e)).
Proof.
  intros stored i f. destruct within as [no_clash color]. specialize (color e γ edge colored).
  assert (at_end : forall v, In v (both_ends G e) -> Some e = Some f <-> entered c out v γ f).
  { intros v there%(entered_at_ends c out e γ); [|easy..]. split; [congruence|].
    intros (? & ? & _). f_equal. eapply no_clash; eauto. apply there. }
  unfold update. destruct (same_spec i second) as [->|]; [rewrite own_slot, <- at_end; cbn; tauto|].
  destruct (same_spec i first) as [->|]; [rewrite own_slot, <- at_end; cbn; tauto|].
  now rewrite other_slots.
Qed.

Lemma indexes_without slots : indexes p c out slots ->
  indexes p c (e :: out) (update (update slots first None) second None).
Proof.
  intros stored i f. destruct within as [no_clash color]. specialize (color e γ edge colored).
  assert (at_end : forall v, In v (both_ends G e) -> None = Some f <-> entered c (e :: out) v γ f).
  { intros v free%(vacant_at_ends c out e γ); [|easy..]. split; [easy|now intros ?%free]. }
  unfold update. destruct (same_spec i second) as [->|]; [rewrite own_slot, <- at_end; cbn; tauto|].
  destruct (same_spec i first) as [->|]; [rewrite own_slot, <- at_end; cbn; tauto|].
  now rewrite <- other_slots.
Qed.

End Ends.
End Slots.
End Entered.
