(** * [collections.py]: Definition 12, and damage *)

From EdgeColor.Proofs.Checkers Require Export Fans.

(** [run], with the fields that both kinds of fan have. *)
Ltac run_on_fan :=
  run; repeat (lazymatch goal with |- _ ⊢ wp (Bind (get_field (fan_item ?F) ?name) _) _ =>
    let held := lazymatch name with
                | "alpha" => constr:(Int (fan_alpha F))
                | "center" => constr:(Int (center F))
                | "leaves" => constr:(Tuple (map Int (leaves F)))
                end in
    apply (wp_known held); [rewrite fan_item_cases; now destruct (is_u_fan F)|]
  end; run).

Lemma vertices_of_spec F :
  spec (Call "vertices_of" [fan_item F]) emp (fun r => ⌜r = Tuple (map Int (fan_vertices F))⌝).
Proof. enter. run_on_fan. now finish. Qed.

Lemma fit_flaw_spec α a keys centers own v vs :
  spec (Call "fit_flaw" [Int α; DictAt a; Int own; Int v; Tuple (map Int vs)])
    (dict_at Int Int a keys centers)
    (fun r => ⌜verdict_on (own = α /\ forall x, In x vs -> ~ In x keys) r⌝ ∗
              dict_at Int Int a keys centers).
Proof.
  enter. run. branch; intros same_alpha; [answer; tauto|]. run.
  checking Int vs (fun x => ~ In x keys).
  - intros done x todo there%current_member so_far. run. branch; intros taken; [answer|passed].
    now intros [_ ?%(fun all => all x there)].
  - intros all. now answer.
Qed.

Definition undamaged_value G g (w α β : nat) : value :=
  Object "Undamaged" None
    [("alpha", Int α); ("beta", Int β); ("graph", graph_value G g); ("vertex", Int w)].

Lemma exchanged_spec G g w α β γ :
  spec (Call "Undamaged._exchanged" [undamaged_value G g w α β; Int γ]) emp
    (fun r => ⌜r = Int (swap α β γ)⌝).
Proof.
  unfold swap. enter. run. destruct (γ =? α); run; [|destruct (γ =? β); run]; now finish.
Qed.

Definition damage_value (damage : option (nat * nat)) : value :=
  match damage with Some (w, β) => damage_item w β | None => Nothing end.

Definition passes_allowing G c (damage : option (nat * nat)) (F : fan) : Prop :=
  well_formed G c F \/ match damage with Some (w, β) => only_damaged G c w β F | None => False end.

Section Collections.
Context {G c T} {valid : indexes G c T} (g : graph_object).
Local Set Default Proof Using "valid".

Notation State := (Indexed G c g T).
Let plain := indexed_is_view g.

Lemma undamaged_is_view w α β : is_color G α -> is_color G β ->
  is_view G (undamaged_value G g w α β) State (color_undone G c w α β) (missing_undone G c w α β).
Proof.
  intros has_α has_β. split; [exact is_simple|now apply undone_within, has_β; [apply valid|]|..].
  - intros e there. pose proof (edge_in_range G (proj1 is_simple) e there).
    enter_method "Undamaged.color_of". run. call (color_of_spec _ _ _ _ _ plain).
    unfold color_undone.
    destruct (c e) as [γ|]; run; [|finish; now destruct in_dec]. fold (both_ends G e).
    branch; intros at_w; run; [call exchanged_spec; run|]; finish; now destruct in_dec.
  - intros γ v. unfold in_M, missing_undone. enter_method "Undamaged.is_missing". run.
    destruct (v =? w); run; [call exchanged_spec|]; run; call (is_missing_spec _ _ _ _ _ plain);
      intros told; run; finish.
    revert told. apply tells_iff. unfold in_M. now rewrite swap_is_color.
  - intros u v. enter_method "Undamaged.edge_between". run.
    call (edge_between_spec _ _ _ _ _ plain).
    run. finish.
Qed.

Lemma flaw_allowing_spec F damage : has_its_spokes G F ->
  spec (Call "flaw_allowing"
          [graph_value G g; fan_item F; damage_value damage; Function "member_flaw" []]) State
    (fun r => ⌜verdict_on (passes_allowing G c damage F) r⌝ ∗ State).
Proof.
  intros claimed. unfold passes_allowing, only_damaged. enter. run. call (member_flaw_spec plain).
  rewrite <- well_formed_is_seen.
  intros [sound|fields malformed]; [answer; tauto|].
  destruct damage as [[w β]|]; [|answer; tauto]. run_on_fan; [easy|]. cbn [list_min fold_right hd].
  branch; intros low; run_on_fan; [answer; unfold is_color; intuition lia|easy|].
  cbn [list_max fold_right].
  branch; intros high; run_on_fan; [answer; unfold is_color; intuition lia|].
  assert (is_color G (fan_alpha F) /\ is_color G β) as [has_α has_β] by (unfold is_color; lia).
  call (member_flaw_spec (undamaged_is_view w _ β has_α has_β)).
  unfold well_formed_as_seen. intros []; answer; tauto.
Qed.

Lemma collection_flaw_spec α fans damage : Forall (has_its_spokes G) fans ->
  spec (Call "collection_flaw"
          [graph_value G g; Int α; Tuple (map fan_item fans); damage_value damage]) State
    (fun r => ⌜verdict_on (collection_of (passes_allowing G c damage) α fans) r⌝ ∗ State).
Proof.
  intros claimed. set (passes := passes_allowing G c damage).
  assert (distinct : forall F, passes F -> NoDup (fan_vertices F)).
  { intros F passing. apply (star_vertices_distinct G F (proj1 is_simple)).
    destruct passing as [sound|damaged];
      [rewrite well_formed_is_seen in sound; eauto using well_formed_star|].
    now destruct damage as [[w β]|]; [destruct damaged as (_ & _ & ?%well_formed_star)|]. }
  enter. run. name_dict center_of.
  for_ fan_item fans (fun done (_ : unit) => ∃ keys centers,
    dict_at Int Int center_of keys centers ∗
    ⌜forall v, In v keys <-> In v (covered done)⌝ ∗ ⌜collection_of passes α done⌝);
    [easy|now split; [constructor|]|..].
  - intros done F todo split keys centers listed so_far.
    pose proof (collection_one_more passes α done F (distinct F) so_far) as one_more.
    setoid_rewrite <- listed in one_more.
    assert (front : collection_of passes α fans -> collection_of passes α (done ++ [F])).
    { rewrite split. change (F :: todo) with ([F] ++ todo). rewrite app_assoc.
      apply collection_front. }
    run. call vertices_of_spec. run_on_fan. call fit_flaw_spec.
    intros [fits|fields broken]; [run|answer; tauto].
    call flaw_allowing_spec; [eapply Forall_forall, current_member; eassumption|]. fold passes.
    intros [passing|fields broken]; [run|answer; tauto].
    for_ Int (fan_vertices F) (fun entered (_ : unit) => ∃ keys' centers,
      dict_at Int Int center_of keys' centers ∗
        ⌜forall v, In v keys' <-> In v keys \/ In v entered⌝);
      [cbn; tauto|..].
    + intros entered x others _ keys' centers' more. run_on_fan. finish.
      intros v. rewrite in_with_last, in_snoc, more. tauto.
    + intros keys' centers' more. run. finish; [|tauto].
      intros v. rewrite covered_app, in_app_iff, more, listed. unfold covered at 3. cbn [flat_map].
      now rewrite app_nil_r.
  - intros keys centers _ all. now answer.
Qed.

End Collections.
