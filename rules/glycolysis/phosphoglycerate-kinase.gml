# 1,3-bisphosphoglycerate + ADP -> 3-phosphoglycerate + ATP
# Two hydroxy groups on the second phosphorus tell ADP from ATP.
rule [
  ruleID "phosphoglycerate-kinase"
  left [
    edge [ source 3 target 10 label "-" ]    # O2-Pc
    edge [ source 6 target 11 label "-" ]    # Oc-Hc
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "O" ]                  # O1
    node [ id 3 label "O" ]                  # O2
    node [ id 4 label "O" ]                  # Oa
    node [ id 5 label "O" ]                  # Ob
    node [ id 6 label "O" ]                  # Oc
    node [ id 7 label "O" ]                  # Od
    node [ id 8 label "P" ]                  # Pa
    node [ id 9 label "P" ]                  # Pb
    node [ id 10 label "P" ]                 # Pc
    node [ id 11 label "H" ]                 # Hc
    node [ id 12 label "H" ]                 # Hd
    node [ id 13 label "Ado" ]               # Ado
    edge [ source 2 target 1 label "=" ]     # O1=C1
    edge [ source 1 target 3 label "-" ]     # C1-O2
    edge [ source 13 target 4 label "-" ]    # Ado-Oa
    edge [ source 4 target 8 label "-" ]     # Oa-Pa
    edge [ source 8 target 5 label "-" ]     # Pa-Ob
    edge [ source 5 target 9 label "-" ]     # Ob-Pb
    edge [ source 9 target 6 label "-" ]     # Pb-Oc
    edge [ source 9 target 7 label "-" ]     # Pb-Od
    edge [ source 7 target 12 label "-" ]    # Od-Hd
  ]
  right [
    edge [ source 3 target 11 label "-" ]    # O2-Hc
    edge [ source 6 target 10 label "-" ]    # Oc-Pc
  ]
]
