def reason_for(target, name):
    return None
