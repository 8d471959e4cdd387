(** * The definitions of fans, clause by clause

    A decider is told the leaves of a fan, and looks up the edge to each. Here each definition is
    put in those terms. *)

From EdgeColor.Statements Require Export Deciders.
From EdgeColor.Theory Require Export Graphs.

Lemma edge_between_some G u v e :
  edge_between G u v = Some e -> incident G e u /\ other_end G e u = v.
Proof. now intros [? ?%Nat.eqb_eq]%find_some. Qed.

Lemma edge_between_edge G u v e : edge_between G u v = Some e -> In e (edges G).
Proof. now intros [?%incident_edge _]%edge_between_some. Qed.

Lemma edge_between_iff G u v e : simple_graph G ->
  edge_between G u v = Some e <-> incident G e u /\ other_end G e u = v.
Proof.
  intros [_ one_edge]. split; [apply edge_between_some|]. intros [at_u <-].
  destruct (edge_between G u _) as [f|] eqn:found.
  - apply edge_between_some in found as []. f_equal. eauto.
  - apply (find_none _ _ found) in at_u. now rewrite Nat.eqb_refl in at_u.
Qed.

Lemma star_vertices_distinct G F : multigraph G -> star_shaped G F -> NoDup (fan_vertices F).
Proof.
  intros loopless (distinct & at_center & joined). constructor; [|easy]. rewrite joined.
  intros (e & loop & ?%at_center)%in_map_iff. now apply (other_end_differs G loopless) in loop.
Qed.

Section Clauses.
Context (G : graph) (color : nat -> option nat) (lacks : nat -> nat -> Prop).

(** γ ∈ M(v). *)
Definition in_M (v γ : nat) : Prop := is_color G γ /\ lacks v γ.

Definition spoke_has (v x : nat) (γ : option nat) : Prop :=
  exists e, edge_between G v x = Some e /\ color e = γ.

Definition links (v previous x : nat) : Prop :=
  exists γ, spoke_has v x (Some γ) /\ in_M previous γ.

Definition c_fan_leaves (v : nat) (xs : list nat) : Prop :=
  xs <> [] /\ NoDup xs /\ spoke_has v (nth 0 xs 0) None /\
  forall i, In i (seq 1 (length xs - 1)) -> links v (nth (i - 1) xs 0) (nth i xs 0).

Definition priming (F : fan) : Prop :=
  exists β, fan_beta F = Some β /\ in_M (last (leaves F) 0) β /\
    (in_M (center F) β \/ exists x, In x (leaves F) /\ spoke_has (center F) x (Some β)).

Definition u_fan_center (F : fan) : Prop :=
  2 <= length (leaves F) /\ ~ in_M (center F) (fan_alpha F).

Definition u_fan_leaf (F : fan) (x : nat) : Prop :=
  spoke_has (center F) x None /\ in_M x (fan_alpha F).

(** Only the colors of the palette are in use. *)
Record within_palette : Prop := {
  colors_in_palette e γ : In e (edges G) -> color e = Some γ -> is_color G γ;
  others_lacking v γ : ~ is_color G γ -> lacks v γ }.

Context (F : fan) (simple : simple_graph G) (claimed : has_its_spokes G F).
Local Set Default Proof Using "simple claimed".

Let spoke_to (x : nat) : nat := match edge_between G (center F) x with Some e => e | None => 0 end.
Let all_joined : Prop :=
  forall x, In x (leaves F) -> edge_between G (center F) x = Some (spoke_to x).

Lemma spoke_has_iff x γ : spoke_has (center F) x γ <->
  edge_between G (center F) x = Some (spoke_to x) /\ color (spoke_to x) = γ.
Proof. unfold spoke_has, spoke_to. split; [now intros (e & -> & ?)|eauto]. Qed.

Lemma spoke_of_leaf i : i < length (leaves F) -> spoke F i = spoke_to (leaf F i).
Proof.
  intros within. unfold spoke. rewrite claimed. fold spoke_to.
  rewrite (nth_indep _ 0 (spoke_to 0)) by now rewrite map_length. apply map_nth.
Qed.

Lemma star_shaped_iff : star_shaped G F <-> NoDup (leaves F) /\ all_joined.
Proof.
  unfold star_shaped, all_joined. rewrite claimed, map_map. fold spoke_to.
  rewrite <- (map_id (leaves F)) at 3. rewrite map_ext_in_iff.
  setoid_rewrite (edge_between_iff G _ _ _ simple). apply and_iff_compat_l. split.
  - intros [at_center joined] x there.
    split; [now apply at_center, in_map|symmetry; now apply joined].
  - intros joined. split; [now intros e (x & <- & []%joined)%in_map_iff|now intros x []%joined].
Qed.

Lemma c_fan_clauses : within_palette -> c_fan_as_seen G color lacks F <->
  in_M (center F) (fan_alpha F) /\ c_fan_leaves (center F) (leaves F).
Proof.
  intros [in_palette _]. unfold c_fan_as_seen, c_fan_leaves, links, in_M.
  rewrite star_shaped_iff. setoid_rewrite spoke_has_iff. setoid_rewrite in_seq.
  assert (first : leaves F <> [] -> 0 < length (leaves F)) by
    (destruct (leaves F); cbn; easy || lia).
  split.
  - intros ([distinct joined] & some & ? & ? & blank & later).
    rewrite spoke_of_leaf in blank by auto.
    do 3 (split; [easy|]). split; [auto using nth_In|]. intros [|i] within; [lia|].
    destruct (later i) as (γ & colored & ?); [lia|]. rewrite spoke_of_leaf in colored by lia.
    assert (edge := joined (leaf F (S i)) ltac:(apply nth_In; lia)).
    replace (S i - 1) with i by lia. eauto 7 using edge_between_edge.
  - intros ([] & some & distinct & [? blank] & later). rewrite spoke_of_leaf by auto. split.
    { split; [easy|]. intros x ([|i] & ? & <-)%(In_nth _ _ 0); [easy|].
      now destruct (later (S i)) as (γ & [] & _); [lia|]. }
    do 4 (split; [easy|]). intros i within. rewrite spoke_of_leaf by easy.
    destruct (later (S i)) as (γ & [] & _ & absent); [lia|].
    replace (S i - 1) with i in absent by lia. eauto.
Qed.

Lemma primed_clauses :
  primed_c_fan_as_seen G color lacks F <-> c_fan_as_seen G color lacks F /\ priming F.
Proof.
  enough (c_fan_as_seen G color lacks F -> forall β,
    (exists e, In e (spokes F) /\ color e = Some β) <->
    (exists x, In x (leaves F) /\ spoke_has (center F) x (Some β))) as on_a_spoke.
  { unfold priming, in_M, is_color.
    split; intros (fan & β & clauses); (split; [easy|]); exists β;
      specialize (on_a_spoke fan β); tauto. }
  intros [[_ joined]%star_shaped_iff _] β. rewrite claimed. setoid_rewrite spoke_has_iff. split.
  - intros (e & (x & <- & ?)%in_map_iff & ?). eauto.
  - intros (x & ? & _ & ?). exists (spoke_to x). split; [now apply (in_map spoke_to)|easy].
Qed.

Lemma u_fan_clauses : within_palette -> u_fan_as_seen G color lacks F <->
  NoDup (leaves F) /\ u_fan_center F /\ forall x, In x (leaves F) -> u_fan_leaf F x.
Proof.
  intros [_ others]. unfold u_fan_as_seen, u_fan_center, u_fan_leaf, in_M.
  rewrite star_shaped_iff, claimed. setoid_rewrite spoke_has_iff. fold spoke_to. split.
  - intros ([? joined] & ? & present & blank & absent).
    assert (is_color G (fan_alpha F)) by (specialize (others (center F) (fan_alpha F));
      unfold is_color in *; apply Decidable.not_not; [red; lia|tauto]).
    split; [easy|]. split; [tauto|]. auto 6 using in_map.
  - intros (? & [two present] & each).
    destruct (each (leaf F 0)) as (_ & ? & _); [apply nth_In; lia|].
    split; [split; [easy|]; now intros x [[] _]%each|]. do 2 (split; [tauto|]).
    split; [now intros e (x & <- & [[] _]%each)%in_map_iff|now intros x (_ & _ & ?)%each].
Qed.

End Clauses.

(** ** The coloring as it is, and with the damage undone *)

Lemma swap_is_color G α β γ :
  is_color G α -> is_color G β -> is_color G (swap α β γ) <-> is_color G γ.
Proof.
  unfold swap. destruct (Nat.eqb_spec γ α) as [->|]; [|destruct (Nat.eqb_spec γ β) as [->|]]; tauto.
Qed.

Lemma plain_within G c : proper_within G c (palette G) -> within_palette G c (missing G c).
Proof.
  intros [_ range]. split; [exact range|]. intros v γ outside e ?%incident_edge ?.
  eapply outside, range; eauto.
Qed.

Lemma undone_within G c w α β : proper_within G c (palette G) -> is_color G α -> is_color G β ->
  within_palette G (color_undone G c w α β) (missing_undone G c w α β).
Proof.
  intros [range others]%plain_within ? ?. unfold color_undone, missing_undone. split.
  - intros e γ there. destruct in_dec; [|eauto]. destruct (c e) eqn:?; intros [= <-].
    apply swap_is_color; eauto.
  - intros v γ outside. apply others. destruct (v =? w); now rewrite ?swap_is_color.
Qed.

(** ** Collections *)

Definition well_formed_as_seen G color lacks (F : fan) : Prop :=
  (if is_u_fan F then u_fan_as_seen G else primed_c_fan_as_seen G) color lacks F.

Lemma well_formed_is_seen G c F : well_formed G c F = well_formed_as_seen G c (missing G c) F.
Proof. unfold well_formed, well_formed_as_seen. now destruct is_u_fan. Qed.

Lemma well_formed_star G color lacks F : well_formed_as_seen G color lacks F -> star_shaped G F.
Proof. unfold well_formed_as_seen. destruct is_u_fan; [now intros []|now intros [[] _]]. Qed.

Lemma covered_app fans more : covered (fans ++ more) = covered fans ++ covered more.
Proof. apply flat_map_app. Qed.

Lemma collection_front passes α fans more :
  collection_of passes α (fans ++ more) -> collection_of passes α fans.
Proof.
  unfold collection_of. rewrite covered_app, NoDup_app. intros [[] each]. auto with datatypes.
Qed.

Lemma collection_one_more (passes : fan -> Prop) α fans F :
  (passes F -> NoDup (fan_vertices F)) -> collection_of passes α fans ->
  collection_of passes α (fans ++ [F]) <->
  (fan_alpha F = α /\ forall v, In v (fan_vertices F) -> ~ In v (covered fans)) /\ passes F.
Proof.
  intros distinct [disjoint each]. unfold collection_of. rewrite covered_app, NoDup_app.
  replace (covered [F]) with (fan_vertices F) by (symmetry; apply app_nil_r).
  setoid_rewrite in_snoc. split.
  - intros [(_ & _ & apart) all]. destruct (all F); [auto|]. repeat split; trivial.
    now intros v ? ?%apart.
  - intros [[? apart] ?]. split; [repeat split; auto; now intros v ? ?%apart|].
    intros F' [| ->]; auto.
Qed.
