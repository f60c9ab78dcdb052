"""Every formula on the site. An id is a permanent address; the prose for it is content/formulas/<id>.md."""

from eulerward.formulas.catalogue import eulerian, first_order, generating, involution, second_order, ward

TOPICS = (eulerian.TOPIC, generating.TOPIC, first_order.TOPIC, second_order.TOPIC, ward.TOPIC, involution.TOPIC)
CATALOGUE = {formula.id: formula for topic in TOPICS for formula in topic.formulas}
