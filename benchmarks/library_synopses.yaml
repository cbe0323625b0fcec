# Model-written synopses that follow a whole chapter or story, for `compare`. `between` gives the book, and the
# words with which the source begins and before which it ends.

- between: [carroll-alice, "Alice was beginning to get very tired", "CHAPTER II."]
  synopsis: >-
    On a hot afternoon a bored girl sits beside her older sibling by the river, unimpressed by a volume that has no
    illustrations and no dialogue in it. A pale rabbit hurries past muttering that he will be late, and when he pulls a
    timepiece from his vest she jumps up and chases him over the meadow. She follows him into a burrow without a thought
    for the way back, and the passage suddenly drops away into a shaft of enormous depth. She sinks so slowly that she
    can inspect the shelves and maps on the walls, and she lifts down a pot of orange jam that turns out to be empty.
    As the descent goes on she tries to work out how many miles she has dropped, and shows off her school geography,
    although nobody is there to listen. She imagines coming out on the far side of the globe, among people who walk
    upside down, and asking some lady there which country it might be. Then she starts to miss her cat, hopes someone
    will give it its milk, and drowsily asks herself whether cats eat bats or the other way round. At last she lands
    unharmed on a pile of twigs and dead leaves, and runs after the rabbit just as he vanishes round a corner,
    complaining about the time. She finds herself in a long room lit by lamps, with doors on every side, all of them
    locked, and has no idea how to leave. On a glass table lies a small gold key, too small for any of the locks except
    that of a tiny door which she discovers behind a curtain. Kneeling down, she glimpses a beautiful garden with flowers
    and fountains, but not even her head will fit, and she wishes she could fold up like a spyglass. Back at the table
    there is now a flask with a tag that invites her to drink, and she prudently checks first that it is not labelled as
    poison. It tastes of cherry pie, custard, turkey and toast all at once, and she soon drains it. She shrinks to ten
    inches, and waits nervously in case she should dwindle away altogether like the flame of a candle. Only at the door
    does she remember the key, which is now far out of reach, and after failing to climb the slippery table leg she sits
    down in tears. She scolds herself sharply for weeping, being a child who likes to give herself advice and to play at
    being two persons. Finally she spots a little cake with an instruction spelled out in currants, reasons that growing
    or shrinking would both get her into the garden, and eats all of it.

- between: [doyle-adventures, "To Sherlock Holmes she is always", "ADVENTURE II."]
  synopsis: >-
    The great detective, who scorns every tender emotion as a disturbance to his reasoning, admires exactly one woman,
    and his friend sets out to tell why. Newly married and back in practice, the doctor calls at the old lodgings, where
    his host deduces from his shoes that he has been out in the rain and keeps a careless maid. They examine an unsigned
    note on costly pink paper, and conclude from its watermark and its grammar that the writer is a German from Bohemia.
    A huge, richly dressed man in a mask arrives under a false title, but is recognised at once, tears off the disguise,
    and admits that he is the king. Years ago he was involved with an opera singer, who still has a photograph of the two
    of them, and five attempts to steal it have failed. He is about to marry a Scandinavian princess of strict
    principles, and the singer threatens to send the picture on the day that the engagement is announced. Dressed as an
    unemployed groom, the detective gossips with the stablemen near her villa and learns that a handsome lawyer visits
    her every day. He chases the pair by cab to a church, where to his astonishment he is dragged to the altar to act as
    the witness at their wedding. That evening he hands the doctor a smoke rocket, with orders to throw it through the
    window at a signal and to shout that there is a fire. Disguised as an elderly clergyman, he is apparently struck
    down while protecting the lady in a street brawl, and is carried bleeding into her sitting room. The alarm is raised
    and smoke fills the room, and he explains afterwards that a woman who believes her house is burning runs to what she
    treasures most. She had gone straight to a sliding panel by the bell rope, so he plans to return with the king in the
    morning and take the picture. As they reach their own door, a slim young man in an overcoat wishes him good night in
    a voice that he cannot quite place. Next day an old servant tells them that her mistress has left for the Continent
    with her husband, and the hiding place holds only a portrait and a letter. She writes that she saw through the
    trick, followed him home in men's clothes, and will keep the photograph only as a protection. The relieved king
    offers an emerald ring as a reward, but the detective asks for her portrait instead, and never again jokes about the
    cleverness of women.

- between: [austen-pride, "It is a truth universally acknowledged", "*** END OF"]
  synopsis: >-
    A mother of five unmarried daughters hears that a rich young bachelor has rented the neighbouring estate, and pesters
    her husband to go and call on him. At the local ball the newcomer dances with the eldest girl, while his haughty
    friend declares the second merely tolerable and not pretty enough to tempt him. The eldest catches a bad cold after
    riding over in the rain, and her sister walks three miles through the mud to nurse her, to the scorn of the ladies of
    the house. A charming militia officer confides that the proud gentleman cheated him out of a church living which had
    been promised by the gentleman's late father. A pompous clergyman cousin proposes, listing his reasons for marrying,
    and will not believe that her refusal is anything more than feminine modesty. He promptly turns to her best friend,
    who accepts him because she is no romantic and asks only for a comfortable home. Visiting the couple, the heroine
    dines with their overbearing patroness, who interrogates her about her sisters, her education and the lack of a
    governess. There the proud gentleman declares that he loves her against his will, and she angrily rejects him for
    ruining her sister's happiness and for mistreating the officer. His long letter reveals that the officer squandered
    the money he was given and then tried to elope with his fifteen-year-old sister for her fortune. Touring the north
    with her aunt and uncle, she visits his great house, where the housekeeper praises him as the best of landlords and
    masters. Letters then arrive with the news that her youngest sister has run away with the officer, and that they have
    been traced to London but not to any wedding. Her aunt later writes that it was the gentleman who found the runaways,
    paid the debts, bought a commission and brought about the marriage. The rich bachelor returns to the neighbourhood
    and at last proposes to the eldest sister, who says that she is the happiest creature alive. The patroness descends
    in a fury to demand a promise that the heroine will never become engaged to her nephew, and is firmly refused. On a
    walk he tells her that his feelings are unchanged, she admits that hers have altered completely, and her astonished
    father gives his consent.
