(** * Lists up to their order, and the vertices that a list of fans covers *)

From EdgeColor.Theory.ColorMany Require Export Collections.

(** What [Bag.remove] leaves. *)
Lemma Permutation_removed {T} (x : T) xs ys : In x xs ->
  NoDup ys /\ length xs = S (length ys) /\ (forall y, In y ys <-> In y xs /\ y <> x) ->
  Permutation xs (x :: ys).
Proof.
  intros there (distinct & shorter & are_left). symmetry. apply NoDup_Permutation_bis.
  - constructor; [|easy]. now intros [_ ?]%are_left.
  - cbn. lia.
  - now intros y [<-|[]%are_left].
Qed.

Lemma Permutation_without (x : nat) xs : NoDup xs -> In x xs -> Permutation xs (x :: without x xs).
Proof.
  intros distinct there. apply Permutation_removed; [easy|].
  split; [now apply NoDup_without|]. split; [now apply length_without|]. intros y. apply in_without.
Qed.

Lemma member_permuted (x : nat) xs ys : Permutation xs ys -> member x xs = member x ys.
Proof. intros same_members. apply eq_true_iff_eq. now rewrite !member_true, same_members. Qed.

Lemma filter_map {T U} (f : T -> U) keep xs :
  filter keep (map f xs) = map f (filter (fun x => keep (f x)) xs).
Proof. induction xs as [|x xs IH]; cbn; [|destruct (keep (f x)); cbn]; congruence. Qed.

Lemma one_and_others {T} (xs : list T) x : In x xs -> exists others, Permutation xs (x :: others).
Proof. intros (front & back & ->)%in_split. eexists. symmetry. apply Permutation_middle. Qed.

(** ** V(C_α) *)

Lemma covered_permuted fans fans' :
  Permutation fans fans' -> Permutation (covered fans) (covered fans').
Proof. apply Permutation_flat_map. Qed.

Lemma covered_by fans F v : In F fans -> In v (fan_vertices F) -> In v (covered fans).
Proof. intros there inside. apply in_flat_map. eauto. Qed.

Lemma centers_covered fans : incl (map center fans) (covered fans).
Proof. intros v (F & <- & there)%in_map_iff. apply (covered_by _ F); [easy|now left]. Qed.

Lemma centers_distinct fans : NoDup (covered fans) -> NoDup (map center fans).
Proof.
  induction fans as [|F fans IH]; [easy|]. intros (_ & rest & apart)%(NoDup_app (fan_vertices F)).
  constructor; [|auto]. intros again%centers_covered. revert again. apply apart. now left.
Qed.

Lemma anchors_cons F fans :
  anchors (F :: fans) = (if is_u_fan F then length (leaves F) else 1) + anchors fans.
Proof. reflexivity. Qed.

Lemma anchors_permuted fans fans' : Permutation fans fans' -> anchors fans = anchors fans'.
Proof. intros reordered. now apply Permutation_list_sum, Permutation_map. Qed.
