# For each material, what builds a member's model from its case. Any other material is not calculated.
rc: ".members.concrete.models:concrete_member"
steel: ".members.steel.member:SteelMember"
masonry: ".members.masonry.member:MasonryMember"
timber: ".members.timber.member:TimberMember"
